import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { requireMembersVoucher } from "../../../operations/rewards/voucher-context"
import { createEventStep } from "../../events/steps/create-event-step"

export interface FinalizeVoucherInput {
  id: string
  actor_id?: string | null
}

export const finalizeVoucherStep = createEventStep(
  "finalize-loyalty-voucher",
  async ({ id, actor_id = null }: FinalizeVoucherInput, { container }) => {
    await requireMembersVoucher(container, { id })
    const voucher = await loyaltyOf(container).vouchers.finalize(id, actor_id, new Date())
    return new StepResponse(voucher, id)
  },
  async (id, { container }) => {
    if (id) {
      await loyaltyOf(container).vouchers.undoFinalize(id)
    }
  }
)
