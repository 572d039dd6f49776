import type { MedusaContainer } from "@medusajs/framework/types"
import {
  awardsOf,
  type Claim,
  claimOf,
  fitsPlacement,
  needsFirstOrder,
  needsShelves,
  type PurchaseOffers,
} from "../../core/offers/offer-terms"
import type { Offer } from "../../core/offers/types"
import { checkOpen, type Program } from "../../core/program"
import { hasOrderBefore } from "../../medusa/orders/past-orders"
import { graph, loyaltyOf } from "../../medusa/services"
import type { Listed } from "../../modules/loyalty/shared/listings"
import { canReceive, eligibleOffers } from "./eligibility"

/** An order, as far as offers ask about it before they look at its amounts. */
export interface Visit {
  customer_id: string
  program: Program
  at: Date
  currency_code: string
  sales_channel_id: string | null
  product_ids: (string | null | undefined)[]
}

/** What an order may get from these offers. Null, at no cost, if none concerns it. */
export async function claimsFor(
  container: MedusaContainer,
  listed: readonly Listed<Offer>[],
  visit: Visit
): Promise<PurchaseOffers | null> {
  const { customer_id, program, at, currency_code } = visit
  if (listed.length === 0 || checkOpen(program, currency_code)) {
    return null
  }
  const placement = { ...visit, time_zone: program.time_zone }
  const fitting = listed.filter(({ item }) => fitsPlacement(item, placement))
  const isReferral = ({ item }: Listed<Offer>): boolean => item.trigger.type === "referral"
  const own = await eligibleOffers(
    container,
    customer_id,
    fitting.filter((it) => !isReferral(it)),
    at
  )
  let claims = [
    ...own.map(claimOf),
    ...(await referralClaims(container, fitting.filter(isReferral), visit)),
  ]

  if (claims.some(needsFirstOrder)) {
    // Later orders all have purchases, which are looked at under the account's lock.
    const installedAt = await loyaltyOf(container).programs.installedAt()
    const isRegular = await hasOrderBefore(container, customer_id, installedAt)
    claims = claims.filter((claim) => !(isRegular && needsFirstOrder(claim)))
  }
  for (const claim of claims) {
    const recipients = [claim.referrer_id ?? customer_id, customer_id]
    for (const [index, award] of awardsOf(claim).entries()) {
      if (!(await canReceive(container, recipients[index], award))) {
        claim.withheld_from = [...(claim.withheld_from ?? []), recipients[index]]
      }
    }
  }

  const mayHaveBoost = listed.some(
    ({ item }) => item.award.multiplier && item.trigger.type !== "purchase"
  )
  return claims.length > 0 || mayHaveBoost
    ? withShelves(container, { claims, shelves: {} }, visit.product_ids)
    : null
}

/** A referral's audience, activation and limits are the referrer's. */
async function referralClaims(
  container: MedusaContainer,
  referrals: readonly Listed<Offer>[],
  { customer_id, at }: Visit
): Promise<Claim[]> {
  const { members, offers } = loyaltyOf(container)
  const referrer_id = referrals.length > 0 && (await members.waitingReferrer(customer_id))
  if (!referrer_id) {
    return []
  }
  const theirs = await offers.all({ id: referrals.map(({ item }) => item.id) }, referrer_id)
  const eligible = await eligibleOffers(container, referrer_id, theirs, at)
  return eligible.map((offer) => ({ ...claimOf(offer), referrer_id }))
}

interface ProductRow {
  id: string
  collection_id: string | null
  categories: { id: string }[]
}

/** Adds the categories and collections of products that are new to an order. */
export async function withShelves(
  container: MedusaContainer,
  offers: PurchaseOffers,
  productIds: Visit["product_ids"]
): Promise<PurchaseOffers> {
  const id = productIds.filter((it) => it && !(it in offers.shelves))
  if (id.length === 0 || !offers.claims.some(needsShelves)) {
    return offers
  }
  const fields = ["id", "collection_id", "categories.id"]
  const products = await graph<ProductRow>(container, {
    entity: "product",
    fields,
    filters: { id },
  })
  const shelves = { ...offers.shelves }
  for (const { id, collection_id, categories } of products) {
    shelves[id] = [...categories.map((it) => it.id), ...(collection_id ? [collection_id] : [])]
  }
  return { ...offers, shelves }
}
