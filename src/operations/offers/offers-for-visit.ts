import type { MedusaContainer } from "@medusajs/framework/types"
import { isHeldOut } from "../../core/offers/holdout"
import {
  awardsOf,
  fitsPlacement,
  needsFirstOrder,
  needsProductGroups,
  type OfferTerms,
  productGroupsOf,
  type PurchaseOffers,
  termsOfOffer,
} from "../../core/offers/offer-terms"
import type { Offer } from "../../core/offers/types"
import { checkOpen, isEarning, type Program } from "../../core/program"
import { hasOrderBefore } from "../../medusa/orders/past-orders"
import { loadProductFacts } from "../../medusa/products/product-facts"
import { loyaltyOf } from "../../medusa/services"
import type { Listed } from "../../modules/loyalty/shared/listings"
import { isMember } from "../members/membership"
import { canReceive, eligibleOffers } from "./eligibility"

/** The facts about an order that offers are matched against, apart from its amounts. */
export interface OrderToMatch {
  customer_id: string
  program: Program
  at: Date
  currency_code: string
  sales_channel_id: string | null
  product_ids: (string | null | undefined)[]
}

/** The offers that apply to an order, or null. In a store without offers, this runs no query. */
export async function offersForOrder(
  container: MedusaContainer,
  listed: readonly Listed<Offer>[],
  order: OrderToMatch
): Promise<PurchaseOffers | null> {
  const { customer_id, program, at, currency_code } = order
  if (listed.length === 0 || !isEarning(program) || checkOpen(program, currency_code)) {
    return null
  }
  const placement = { ...order, time_zone: program.time_zone }
  const fitting = listed.filter(({ item }) => fitsPlacement(item, placement))
  const isReferral = ({ item }: Listed<Offer>): boolean => item.trigger.type === "referral"
  const own = await eligibleOffers(
    container,
    customer_id,
    fitting.filter((it) => !isReferral(it)),
    at
  )
  let offer_terms = [
    ...own.map(termsOfOffer),
    ...(await referralOffers(container, fitting.filter(isReferral), order)),
  ]

  if (offer_terms.some(needsFirstOrder)) {
    // Orders since the install have purchases, which are checked later under the account's lock.
    const installedAt = await loyaltyOf(container).programs.installedAt()
    const isRegular = await hasOrderBefore(container, customer_id, installedAt)
    offer_terms = offer_terms.filter((offer) => !(isRegular && needsFirstOrder(offer)))
  }
  for (const offer of offer_terms) {
    const recipients = [offer.referrer_id ?? customer_id, customer_id]
    for (const [index, award] of awardsOf(offer).entries()) {
      if (!(await canReceive(container, recipients[index], award))) {
        offer.withheld_from = [...(offer.withheld_from ?? []), recipients[index]]
      }
    }
  }

  const mayHaveBoost = listed.some(
    ({ item }) => item.award.multiplier && item.trigger.type !== "purchase"
  )
  return offer_terms.length > 0 || mayHaveBoost
    ? withProductGroups(container, { offer_terms, product_groups: {} }, order.product_ids)
    : null
}

/** A referral's audience, activation and limits are the referrer's. A held-out friend gets nothing. */
async function referralOffers(
  container: MedusaContainer,
  referrals: readonly Listed<Offer>[],
  { customer_id, program, at }: OrderToMatch
): Promise<OfferTerms[]> {
  const { profiles, offers } = loyaltyOf(container)
  const referrer_id = referrals.length > 0 && (await profiles.waitingReferrer(customer_id))
  if (
    !referrer_id ||
    !(await isMember(container, referrer_id, { program, at: [at, new Date()] }))
  ) {
    return []
  }
  const theirs = await offers.all({ id: referrals.map(({ item }) => item.id) }, referrer_id)
  const eligible = await eligibleOffers(container, referrer_id, theirs, at)
  return eligible.map((offer) => ({
    ...termsOfOffer(offer),
    ...(isHeldOut(offer, customer_id) && { trigger: { type: "referral" as const } }),
    referrer_id,
  }))
}

/** Adds the categories and collections of products that are new to an order. */
export async function withProductGroups(
  container: MedusaContainer,
  offers: PurchaseOffers,
  productIds: OrderToMatch["product_ids"]
): Promise<PurchaseOffers> {
  const id = productIds.filter((it) => it && !(it in offers.product_groups))
  if (id.length === 0 || !offers.offer_terms.some(needsProductGroups)) {
    return offers
  }
  const product_groups = { ...offers.product_groups }
  for (const [productId, facts] of await loadProductFacts(container, id)) {
    product_groups[productId] = productGroupsOf(facts)
  }
  return { ...offers, product_groups }
}
