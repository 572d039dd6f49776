import { cardOf } from "../../../core/offers/cards"
import { needsFirstOrder, type OfferTerms } from "../../../core/offers/offer-terms"
import type { Tally } from "../../../core/offers/plan-awards"
import { type Db, sql } from "../../../utils/sql"
import { type AwardRow, awardRows } from "./award-rows"
import { offersIn } from "./catalogue"
import { hasOrdered } from "../accounts/profiles"
import { filledCards, filledOn } from "./stamps"

/** The customer whose order is being evaluated. A preview has no `purchase_id`. */
export interface Buyer {
  customer_id: string
  currency_code: string
  purchase_id?: string
  /** When the order was placed. By default now. */
  at?: Date
}

/** By offer: the current limits and stamp cards, for a purchase that has no awards yet. */
export async function talliesOf(
  db: Db,
  offer_terms: readonly OfferTerms[],
  { customer_id, currency_code, purchase_id, at = new Date() }: Buyer
): Promise<Map<string, Tally>> {
  const hasCards = offer_terms.some(({ trigger }) => cardOf(trigger, currency_code))
  const cards = hasCards ? await filledCards(db, customer_id, purchase_id) : []
  const tallies = new Map<string, Tally>()
  const recipientOf = (offer: OfferTerms): string => offer.referrer_id ?? customer_id
  for (const recipient of new Set(offer_terms.map(recipientOf))) {
    const theirs = offer_terms.filter((offer) => recipientOf(offer) === recipient)
    const left = await offersIn(db).timesLeft(
      theirs.map((offer) => offer.offer_id),
      recipient,
      at
    )
    for (const { offer_id, trigger } of theirs) {
      const filled = filledOn(cards, offer_id, cardOf(trigger, currency_code)?.name ?? "")
      tallies.set(offer_id, { left: left.get(offer_id) ?? 0, filled, stamped: 0n, held: 0 })
    }
  }
  return tallies
}

/** Leaves out the offers for a first order, if the buyer has had one. */
export async function admitted(
  db: Db,
  offer_terms: OfferTerms[],
  buyer: Buyer
): Promise<OfferTerms[]> {
  if (!offer_terms.some(needsFirstOrder)) {
    return offer_terms
  }
  const { ordered } = await db.one<{ ordered: boolean }>(sql`
    select ${hasOrdered(buyer.customer_id, buyer.purchase_id)} as ordered`)
  return offer_terms.filter((offer) => !(ordered && needsFirstOrder(offer)))
}

/** The highest multiplier that waits for a customer's next order, unless its offer is deleted. */
export async function waitingBoost(db: Db, customerId: string): Promise<AwardRow | undefined> {
  const waiting = await awardRows(
    db,
    sql`customer_id = ${customerId} and award -> 'multiplier' is not null and given > owed
      and used_by is null and offer_id in (select id from loyalty_offer where deleted_at is null)`
  )
  return waiting.sort((a, b) => (a.award.multiplier ?? 0) - (b.award.multiplier ?? 0)).at(-1)
}
