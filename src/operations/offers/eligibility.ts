import type { MedusaContainer } from "@medusajs/framework/types"
import { availabilityOf } from "../../core/listing"
import type { Offer } from "../../core/offers/types"
import { loyaltyOf } from "../../medusa/services"
import type { Listed } from "../../modules/loyalty/shared/listings"
import type { Award } from "../../wire/offers"
import { memberFor } from "../listings/member"
import { checkIssuable } from "../rewards/issue-gift-cards"

/** The offers that a customer was eligible for at some time. Limits are checked when they pay. */
export async function eligibleOffers(
  container: MedusaContainer,
  customerId: string,
  listed: readonly Listed<Offer>[],
  at: Date
): Promise<Offer[]> {
  const offers = listed.map(({ item }) => item)
  const member = await memberFor(container, customerId, offers, at)
  return offers.filter((offer, index) => {
    const usage = { ...listed[index].usage, global: 0, own: 0 }
    return availabilityOf(offer, usage, member, at).eligible
  })
}

/** A voucher is only awarded while its reward is visible to the customer. */
export async function canReceive(
  container: MedusaContainer,
  customerId: string,
  { reward_id }: Award
): Promise<boolean> {
  if (!reward_id) {
    return true
  }
  const [reward] = await loyaltyOf(container).rewards.all({ id: [reward_id] }, customerId)
  if (!reward || checkIssuable(container, reward.item)) {
    return false
  }
  const member = await memberFor(container, customerId, [reward.item])
  return availabilityOf(reward.item, reward.usage, member, new Date()).visible_status === "visible"
}
