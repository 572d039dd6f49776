import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { publishEventsStep } from "../../events/steps/publish-events"
import { type ReturnRedemptionInput, returnRedemptionStep } from "../steps/return-redemption"

/** Returns a redemption for its points. It cannot be undone, so run it last in a workflow. */
export const returnRedemptionWorkflow = createWorkflow(
  "return-loyalty-redemption",
  (input: ReturnRedemptionInput) => {
    const redemption = returnRedemptionStep(input)
    publishEventsStep()
    return new WorkflowResponse(redemption)
  }
)
