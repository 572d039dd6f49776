import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import type { Grant } from "../../../modules/loyalty/rewards/vouchers"
import { withGiftCards } from "../../../operations/rewards/issue-gift-cards"
import { grantBody } from "../../../operations/rewards/schemas"
import { voucherContextFor } from "../../../operations/rewards/voucher-context"
import { parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export type GrantVoucherInput = Grant

export const grantVoucherStep = createEventStep(
  "grant-loyalty-voucher",
  async ({ actor_id, ...body }: GrantVoucherInput, { container }) => {
    const grant = { ...parseInput(grantBody, body), actor_id }
    const context = await voucherContextFor(container, grant)
    const { answer, replayed } = await loyaltyOf(container).vouchers.grant(
      grant,
      context,
      new Date()
    )
    const [voucher] = await withGiftCards(container, [answer])
    return new StepResponse(voucher, {
      id: replayed ? null : answer.id,
      key: grant.idempotency_key,
    })
  },
  async (undo, { container }) => {
    if (undo?.id) {
      await loyaltyOf(container).vouchers.withdraw(undo.id, undo.key, new Date())
    }
  }
)
