import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { checkOtherMailbox, referralNotFound } from "../../../core/offers/referrals"
import { requireCustomer } from "../../../medusa/customers"
import { hasOrderBefore } from "../../../medusa/orders/past-orders"
import { loyaltyOf } from "../../../medusa/services"
import { addressOf, noteAddress } from "../../../operations/accounts/addresses"
import { checkMember, isMember } from "../../../operations/members/membership"
import { referralBody } from "../../../operations/offers/schemas"
import { enforce, refused } from "../../../utils/errors"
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
    const { profiles } = loyaltyOf(container)
    enforce(await checkMember(container, customer_id))
    // The friend is not told that the code's owner has left the program.
    const referrer = await profiles.ownerOfCode(code)
    if (referrer && !(await isMember(container, referrer))) {
      throw refused(referralNotFound())
    }
    if (referrer && referrer !== customer_id) {
      enforce(
        checkOtherMailbox(
          await addressOf(container, customer_id),
          await addressOf(container, referrer)
        )
      )
    }
    await noteAddress(container, customer_id)
    const now = new Date()
    const hasOrders = await hasOrderBefore(container, customer_id, now)
    const isNew = await profiles.refer(customer_id, code, hasOrders, now)
    return new StepResponse(undefined, { customer_id, isNew })
  },
  async (undo, { container }) => {
    await (undo?.isNew && loyaltyOf(container).profiles.setReferrer(undo.customer_id, null))
  }
)
