import { createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../medusa/services"
import type { RedeemReward, ReturnRequest } from "../../modules/loyalty/rewards/redemptions"
import { parseInput } from "../../utils/input"
import { createEventStep } from "../shared/event-step"
import { publishEventsStep } from "../shared/publish-events"
import { withGiftCards } from "./issue-gift-cards"
import { redemptionBody } from "./schemas"
import { standingFor } from "./standing"

export type RedeemRewardInput = RedeemReward

export type ReturnRedemptionInput = ReturnRequest

const buyVouchersStep = createEventStep(
  "buy-loyalty-vouchers",
  async ({ actor_id, ...body }: RedeemRewardInput, { container }) => {
    const request = { ...parseInput(redemptionBody, body), actor_id }
    const standing = await standingFor(container, request)
    const { answer, replayed } = await loyaltyOf(container).redemptions.buy(
      request,
      standing,
      new Date()
    )
    return new StepResponse(
      { ...answer, vouchers: await withGiftCards(container, answer.vouchers) },
      { id: replayed ? null : answer.id, request }
    )
  },
  async (undo, { container }) => {
    if (undo?.id) {
      await loyaltyOf(container).redemptions.withdraw(undo.id, undo.request, new Date())
    }
  }
)

/** Buys a reward's vouchers with points. */
export const redeemRewardWorkflow = createWorkflow(
  "redeem-loyalty-reward",
  (input: RedeemRewardInput) => {
    const redemption = buyVouchersStep(input)
    publishEventsStep()
    return new WorkflowResponse(redemption)
  }
)

const returnRedemptionStep = createEventStep(
  "return-loyalty-redemption",
  async (input: ReturnRedemptionInput, { container }) =>
    new StepResponse(await loyaltyOf(container).redemptions.cancel(input, new Date()))
)

/** Returns a redemption for its points. It cannot be undone, so run it last in a workflow. */
export const returnRedemptionWorkflow = createWorkflow(
  "return-loyalty-redemption",
  (input: ReturnRedemptionInput) => {
    const redemption = returnRedemptionStep(input)
    publishEventsStep()
    return new WorkflowResponse(redemption)
  }
)
