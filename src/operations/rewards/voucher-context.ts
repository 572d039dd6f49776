import type { MedusaContainer } from "@medusajs/framework/types"
import { checkVisible } from "../../core/rewards/availability"
import { requireCustomer } from "../../medusa/customers"
import { loyaltyOf } from "../../medusa/services"
import { defaultCurrency } from "../../medusa/store"
import type { VoucherContext } from "../../modules/loyalty/rewards/redemptions"
import type { Grant, VoucherKey } from "../../modules/loyalty/rewards/vouchers"
import { enforce } from "../../utils/errors"
import { memberFor } from "../listings/member"
import { problemsOf } from "../listings/problems"
import { checkMember } from "../members/membership"
import { checkIssuable } from "./issue-gift-cards"

/** Reads what the store knows about a customer who is to get a reward. */
export async function voucherContextFor(
  container: MedusaContainer,
  { customer_id, reward_id, currency_code }: Grant
): Promise<VoucherContext> {
  await requireCustomer(container, customer_id)
  const rewards = (await loyaltyOf(container).rewards.all({ id: [reward_id] }, null)).map(
    (it) => it.item
  )
  enforce(...rewards.map((reward) => checkIssuable(container, reward)))
  if ((await problemsOf(container, rewards)).includes("product_deleted")) {
    enforce(checkVisible(rewards[0], "expired"))
  }
  const isGiftCard = rewards.some((reward) => reward.benefit.type === "gift_card")
  return {
    barred: await checkMember(container, customer_id),
    member: await memberFor(container, customer_id, rewards),
    currency: {
      code: currency_code ?? (isGiftCard ? await defaultCurrency(container) : undefined),
      required: currency_code !== undefined,
    },
  }
}

/** A non-member's vouchers are kept for their return, and cannot be used meanwhile. */
export async function requireMembersVoucher(
  container: MedusaContainer,
  key: VoucherKey
): Promise<void> {
  const { customer_id } = await loyaltyOf(container).vouchers.retrieve(key, new Date())
  enforce(await checkMember(container, customer_id))
}
