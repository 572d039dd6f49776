import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { continueReassignmentStep } from "../steps/continue-reassignment"

/** Works through a reassignment of tiers that is due. */
export const continueReassignmentWorkflow = createWorkflow(
  "continue-loyalty-tier-reassignment",
  () => {
    continueReassignmentStep()
  }
)
