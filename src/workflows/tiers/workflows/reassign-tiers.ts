import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type ReassignTiersInput, requestReassignmentStep } from "../steps/request-reassignment"
import { startReassignmentStep } from "../steps/start-reassignment"

/** Recalculates every customer's tier in the background. */
export const reassignTiersWorkflow = createWorkflow(
  "reassign-loyalty-tiers",
  (input: ReassignTiersInput) => {
    requestReassignmentStep(input)
    startReassignmentStep()
  }
)
