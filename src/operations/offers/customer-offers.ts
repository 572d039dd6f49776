import type { MedusaContainer } from "@medusajs/framework/types"
import { cardOf, type Progress, progressOf } from "../../core/offers/cards"
import type { Offer } from "../../core/offers/types"
import { loyaltyOf } from "../../medusa/services"
import { type Filled, filledOn } from "../../modules/loyalty/offers/stamps"
import type { ListingFilter } from "../../modules/loyalty/shared/listings"
import { memberFor } from "../listings/member"
import { type MemberView, memberViewOf } from "../listings/views"
import { isMember } from "../members/membership"

/** `progress` is null for an offer that has no stamp card. */
export type CustomerOffer = MemberView<Offer> & { progress: Progress | null }

export interface CustomerOffersQuery extends ListingFilter {
  customer_id: string
  locale?: string
  /** The currency for a `spend` offer's progress. By default, the one closest to its target. */
  currency_code?: string
}

/** Every offer as it stands for one customer, hidden ones too. */
export async function customerOffers(
  container: MedusaContainer,
  query: CustomerOffersQuery
): Promise<CustomerOffer[]> {
  const { customer_id, locale, currency_code } = query
  const { offers, awards } = loyaltyOf(container)
  const listed = await offers.all(query, customer_id)
  const [member, cards, takesPart] = await Promise.all([
    memberFor(
      container,
      customer_id,
      listed.map(({ item }) => item)
    ),
    awards.cards(customer_id),
    isMember(container, customer_id),
  ])
  return listed.map((offer) => ({
    ...memberViewOf(offer, member, { now: new Date(), locale }),
    ...(!takesPart && { eligible: false }),
    progress: furthest(offer.item, cards, currency_code),
  }))
}

function furthest({ id, trigger }: Offer, cards: Filled[], currencyCode?: string): Progress | null {
  const named = trigger.type === "spend" ? Object.keys(trigger.thresholds) : [""]
  const all = (currencyCode ? [currencyCode] : named)
    .flatMap((code) => cardOf(trigger, code) ?? [])
    .map((card) => progressOf(card, filledOn(cards, id, card.name)))
  return all.sort((a, b) => b.current / b.target - a.current / a.target)[0] ?? null
}
