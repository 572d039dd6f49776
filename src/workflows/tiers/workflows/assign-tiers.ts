import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type AssignTiersInput, assignTiersStep } from "../steps/assign-tiers"

/** Gives customers the tiers that their purchases reach. It is safe to run at any time. */
export const assignTiersWorkflow = createWorkflow(
  "assign-loyalty-tiers",
  (input: AssignTiersInput) => {
    assignTiersStep(input)
  }
)
