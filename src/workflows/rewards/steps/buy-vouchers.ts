import type { AdditionalData } from "@medusajs/framework/types"
import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import type { RedeemReward } from "../../../modules/loyalty/rewards/redemptions"
import { withGiftCards } from "../../../operations/rewards/issue-gift-cards"
import { redemptionBody } from "../../../operations/rewards/schemas"
import { voucherContextFor } from "../../../operations/rewards/voucher-context"
import { parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export type RedeemRewardInput = RedeemReward & AdditionalData

/** `replayed` says that an earlier request with the same key did the work. */
export const buyVouchersStep = createEventStep(
  "buy-loyalty-vouchers",
  async ({ actor_id, additional_data: _, ...body }: RedeemRewardInput, { container }) => {
    const request = { ...parseInput(redemptionBody, body), actor_id }
    const context = await voucherContextFor(container, request)
    const { answer, replayed } = await loyaltyOf(container).redemptions.buy(
      request,
      context,
      new Date()
    )
    const redemption = { ...answer, vouchers: await withGiftCards(container, answer.vouchers) }
    return new StepResponse({ redemption, replayed }, { id: replayed ? null : answer.id, request })
  },
  async (undo, { container }) => {
    if (undo?.id) {
      await loyaltyOf(container).redemptions.withdraw(undo.id, undo.request, new Date())
    }
  }
)
