import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type EraseCustomersInput, eraseCustomersStep } from "../steps/erase-customers"

/** Removes what is personal about those of these customers who are deleted. It cannot be undone. */
export const eraseCustomersWorkflow = createWorkflow(
  "erase-loyalty-customers",
  (input: EraseCustomersInput) => {
    eraseCustomersStep(input)
  }
)
