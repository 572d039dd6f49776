import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type EraseCustomersInput, eraseCustomersStep } from "../steps/erase-customers"

/** Erases the personal data of any of these customers who are deleted. It cannot be undone. */
export const eraseCustomersWorkflow = createWorkflow(
  "erase-loyalty-customers",
  (input: EraseCustomersInput) => {
    eraseCustomersStep(input)
  }
)
