import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import type { VoucherKey } from "../../../modules/loyalty/rewards/vouchers"
import { requireMembersVoucher } from "../../../operations/rewards/voucher-context"

export type ActivateVoucherInput = VoucherKey

// It needs no compensation: a reservation ends by itself.
export const activateVoucherStep = createStep(
  "activate-loyalty-voucher",
  async (input: ActivateVoucherInput, { container }) => {
    await requireMembersVoucher(container, input)
    return new StepResponse(await loyaltyOf(container).vouchers.activate(input, new Date()))
  }
)
