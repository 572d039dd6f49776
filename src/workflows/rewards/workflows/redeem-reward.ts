import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { createHookWhen, createValidateOnceHook, watchHooks } from "../../common/store-hooks"
import { publishEventsStep } from "../../events/steps/publish-events"
import { buyVouchersStep, type RedeemRewardInput } from "../steps/buy-vouchers"

const ID = "redeem-loyalty-reward"

/** Buys a reward's vouchers with points. */
export const redeemRewardWorkflow = createWorkflow(ID, (input: RedeemRewardInput) => {
  const validate = createValidateOnceHook(ID, input, (it, container) =>
    loyaltyOf(container).redemptions.isRepeat(it)
  )
  const { redemption, replayed } = buyVouchersStep(input)
  publishEventsStep()
  const rewardRedeemed = createHookWhen(
    "rewardRedeemed",
    { redemption, additional_data: input.additional_data },
    { replayed },
    (it) => !it.replayed
  )
  return new WorkflowResponse(redemption, { hooks: [validate, rewardRedeemed] })
})

watchHooks(redeemRewardWorkflow)
