import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { requireCustomer } from "../../../medusa/customers"
import { hasOrderBefore } from "../../../medusa/orders/past-orders"
import { loyaltyOf } from "../../../medusa/services"
import { referralBody } from "../../../operations/offers/schemas"
import { parseInput } from "../../../utils/input"

export interface ClaimReferralInput {
  customer_id: string
  code: string
}

export const claimReferralStep = createStep(
  "claim-loyalty-referral",
  async ({ customer_id, ...body }: ClaimReferralInput, { container }) => {
    const { code } = parseInput(referralBody, body)
    await requireCustomer(container, customer_id)
    const now = new Date()
    const hasOrders = await hasOrderBefore(container, customer_id, now)
    const isNew = await loyaltyOf(container).profiles.refer(customer_id, code, hasOrders, now)
    return new StepResponse(undefined, { customer_id, isNew })
  },
  async (undo, { container }) => {
    await (undo?.isNew && loyaltyOf(container).profiles.setReferrer(undo.customer_id, null))
  }
)
