import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type DeleteTierInput, deleteTierStep } from "../steps/delete-tier"
import { startReassignmentStep } from "../steps/start-reassignment"

/** Deletes a tier. Its members fall to the next tier that they reach. */
export const deleteTierWorkflow = createWorkflow(
  "delete-loyalty-tier",
  (input: DeleteTierInput) => {
    deleteTierStep(input)
    startReassignmentStep()
  }
)
