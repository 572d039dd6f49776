import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { publishEventsStep } from "../../events/steps/publish-events"
import { buyVouchersStep, type RedeemRewardInput } from "../steps/buy-vouchers"

/** Buys a reward's vouchers with points. */
export const redeemRewardWorkflow = createWorkflow(
  "redeem-loyalty-reward",
  (input: RedeemRewardInput) => {
    const redemption = buyVouchersStep(input)
    publishEventsStep()
    return new WorkflowResponse(redemption)
  }
)
