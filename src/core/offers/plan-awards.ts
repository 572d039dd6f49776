import type { Award } from "../../wire/offers"
import type { Line } from "../basket"
import { countDown, type Decimal, max, NOISE, ONE } from "../decimal"
import { type Earnable, earningBase, earningParts, multipleOf, type Terms } from "../earning"
import type { OfferMultipliers } from "../explain-earning"
import { LIMITS } from "../limits"
import { amountIn } from "../listing"
import { cardOf, VISITS } from "./cards"
import {
  AS_FRIEND,
  firstOrderKey,
  needsFirstOrder,
  type OfferTerms,
  type PurchaseOffers,
} from "./offer-terms"

/** The most vouchers that one offer gives for one order. Further stamps stay on the card. */
const MAX_VOUCHERS = 100

/** An offer's limits and card for one customer, without what this purchase has added to them. */
export interface Tally {
  /** How many more awards the offer's limits allow. */
  left: number
  /** The visits or the spend on the customer's stamp card. */
  filled: Decimal
  /** What this purchase has already put on the card; `held` is the awards it already has. */
  stamped: Decimal
  held: number
}

/** The award that one offer owes one customer. */
export interface Due {
  offer_id: string
  customer_id: string
  /** What earned the award: a stamp card, a first order, or just the purchase. */
  key: string
  award: Award
  times: number
  /** What each award takes off its stamp card. */
  step: Decimal
  /** Whether the award counts towards the offer's limits. A referred friend's does not. */
  counted: boolean
}

export interface Stamp {
  offer_id: string
  card: string
  amount: Decimal
}

export interface AwardPlan extends OfferMultipliers {
  dues: Due[]
  stamps: Stamp[]
  uses_boost: boolean
}

export interface AwardInput {
  customer_id: string
  currency_code: string
  earnable: Earnable
  terms: Terms
  offers: PurchaseOffers
  /** A multiplier that the customer won earlier, for their next order. */
  boost?: number
  boost_offer_id?: string
}

/** The awards that an order is due in its current state. Previews and purchases both call this. */
export function planAwards(order: AwardInput, tallyOf: (offer: OfferTerms) => Tally): AwardPlan {
  // A line that earns nothing meets no offer's condition.
  const lines = order.earnable.lines.filter((line) => multipleOf(line) > 0n)
  const input = { ...order, earnable: { lines, shipping: order.earnable.shipping } }
  const { earnable, terms, offers, customer_id, currency_code, boost } = input
  const base = earningBase(earnable, terms)
  const qualifying = offers.offer_terms.filter((offer) => qualifies(offer, base, input))

  const stamps: Stamp[] = []
  const dues: Due[] = []
  const candidates: MultiplierCandidate[] = []
  for (const offer of qualifying) {
    const card = cardOf(offer.trigger, currency_code)
    const tally = tallyOf(offer)
    let times = 1
    if (card) {
      const amount = card.name === VISITS ? ONE : base
      stamps.push({ offer_id: offer.offer_id, card: card.name, amount })
      const full = countDown(max(tally.filled + amount + NOISE, 0n), card.step)
      // An order wins a further award only when it adds to the card.
      times = amount > tally.stamped ? full : Math.min(full, tally.held)
    }
    const key = card?.name ?? (needsFirstOrder(offer) ? firstOrderKey(customer_id) : "purchase")
    const shared = { offer_id: offer.offer_id, key, step: card?.step ?? 0n }
    for (const share of sharesOf(offer, customer_id)) {
      const due = { ...shared, ...share, times: Math.min(times, tally.left, mostOf(share.award)) }
      due.key += !due.counted && offer.referrer_id === customer_id ? AS_FRIEND : ""
      if (due.times > 0 && due.award.multiplier && due.customer_id === customer_id) {
        candidates.push({ multiplier: due.award.multiplier, parts: partsFor(offer, input), due })
      } else if (due.times > 0) {
        dues.push(due)
      }
    }
  }
  if (boost && isPurchase(base, input)) {
    candidates.push({ multiplier: boost, parts: allParts(input) })
  }

  const best = bestMultipliers(candidates)
  const winners = [...new Set(best.values())]
  return {
    dues: [...dues, ...winners.flatMap((candidate) => candidate.due ?? [])],
    stamps,
    multipliers: new Map([...best].map(([id, candidate]) => [id, candidate.multiplier])),
    multiplied_by: new Map(
      [...best].map(([id, { due }]) => [id, due?.offer_id ?? input.boost_offer_id ?? null])
    ),
    uses_boost: winners.some((candidate) => !candidate.due),
  }
}

/** By offer: the points that a plan gives one customer, beside those that its multipliers add. */
export function bonusesOf({ dues }: AwardPlan, customerId: string): Map<string, number> {
  const bonuses = new Map<string, number>()
  for (const { offer_id, customer_id, award, times } of dues) {
    if (customer_id === customerId && award.points) {
      bonuses.set(offer_id, (bonuses.get(offer_id) ?? 0) + award.points * times)
    }
  }
  return bonuses
}

/** An order with no bought goods, or with nothing to pay, triggers no offer. */
function isPurchase(base: Decimal, { earnable }: AwardInput): boolean {
  return base > NOISE && earnable.lines.length > 0
}

function qualifies(offer: OfferTerms, base: Decimal, input: AwardInput): boolean {
  const minimum = amountIn(offer.min_order_values, input.currency_code) ?? 0n
  return isPurchase(base, input) && base + NOISE >= minimum && partsFor(offer, input).length > 0
}

function sharesOf(
  { trigger, award, referrer_id, withheld_from = [] }: OfferTerms,
  buyerId: string
): Pick<Due, "customer_id" | "award" | "counted">[] {
  const friends = trigger.type === "referral" && trigger.friend_award
  return [
    { customer_id: referrer_id ?? buyerId, award, counted: true },
    ...(friends ? [{ customer_id: buyerId, award: friends, counted: false }] : []),
  ].filter((share) => !withheld_from.includes(share.customer_id))
}

function mostOf({ points, reward_id }: Award): number {
  return points ? Math.floor(LIMITS.points / points) : reward_id ? MAX_VOUCHERS : 1
}

/** The ids of the earning parts of an order that an offer applies to. */
function partsFor({ trigger }: OfferTerms, input: AwardInput): string[] {
  const wanted = new Set(
    trigger.type === "purchase"
      ? [...trigger.product_ids, ...trigger.category_ids, ...trigger.collection_ids]
      : []
  )
  const isWanted = ({ product_id: id }: Line): boolean =>
    id !== null && [id, ...(input.offers.product_groups[id] ?? [])].some((it) => wanted.has(it))
  return wanted.size === 0
    ? allParts(input)
    : input.earnable.lines.filter(isWanted).map(({ id }) => id)
}

function allParts({ earnable, terms }: AwardInput): string[] {
  return earningParts(earnable, terms).map(({ id }) => id)
}

interface MultiplierCandidate {
  multiplier: number
  parts: string[]
  due?: Due
}

/** Multipliers don't stack: each part takes the highest, and the first of those that tie. */
function bestMultipliers(
  candidates: readonly MultiplierCandidate[]
): Map<string, MultiplierCandidate> {
  const best = new Map<string, MultiplierCandidate>()
  for (const candidate of candidates) {
    for (const id of candidate.parts.filter(
      (it) => candidate.multiplier > (best.get(it)?.multiplier ?? 0)
    )) {
      best.set(id, candidate)
    }
  }
  return best
}
