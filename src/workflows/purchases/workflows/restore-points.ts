import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { publishEventsStep } from "../../events/steps/publish-events"
import { type RestorePointsInput, restorePointsStep } from "../steps/restore-points"

/**
 * Gives back points that are still spent on a purchase. A later return does not give them again.
 */
export const restorePointsWorkflow = createWorkflow(
  "restore-loyalty-points",
  (input: RestorePointsInput) => {
    const purchase = restorePointsStep(input)
    publishEventsStep()
    return new WorkflowResponse(purchase)
  }
)
