import { daysInMonth, latest, localDay, startOfDay } from "../calendar"
import type { Decimal } from "../decimal"
import { periodAround } from "../limit-periods"
import { ageOn, availabilityOf } from "../listing"
import { cardOf } from "../offers/cards"
import { isHeldOut } from "../offers/holdout"
import { fitsPlacement, needsFirstOrder, termsOfOffer } from "../offers/offer-terms"
import { type AwardInput, type AwardPlan, planAwards } from "../offers/plan-awards"
import type { Offer } from "../offers/types"
import { hasYear } from "../yearless-birthday"
import type { GlobalLimits, Moment } from "./global-limits"

/** What offers need to know of a customer. */
export interface OfferCustomer {
  id: string
  /** Null for a guest or a deleted customer. */
  registered_at: Date | null
  birthday: string | null
  customer_group_ids: string[]
}

/** A moment, with the tier that the customer held then. */
export type Visit = Moment & { tier_id: string | null }

export interface ReplayedOrder extends Pick<AwardInput, "currency_code" | "earnable" | "terms"> {
  sales_channel_id: string | null
  product_groups: Record<string, string[]>
  is_first: boolean
}

/** A customer's sign-up and birthdays, oldest first, up to an instant. */
export function occasionsOf(
  { id, registered_at, birthday }: OfferCustomer,
  until: Date,
  timeZone: string
): (Moment & { type: "signup" | "birthday" })[] {
  if (!registered_at) {
    return []
  }
  const birthdays = []
  const [first, last] = [registered_at, until].map((it) => localDay(it, timeZone).year)
  for (let year = first; birthday && year <= last; year++) {
    const [month, date] = birthday.slice(-5).split("-").map(Number)
    const day = Math.min(date, daysInMonth(year, month))
    if (startOfDay({ year, month, day: day + 1 }, timeZone) > registered_at) {
      const at = latest(startOfDay({ year, month, day }, timeZone), registered_at)
      birthdays.push({ type: "birthday" as const, at, key: `${id} birthday` })
    }
  }
  const signup = { type: "signup" as const, at: registered_at, key: id }
  return [signup, ...birthdays].filter(({ at }) => at <= until)
}

/** One customer's awards, cards and waiting multipliers, which a real store keeps in its tables. */
export class OfferReplay {
  /** By offer, or by offer and period if its limit has one. */
  private readonly counts = new Map<string, number>()
  private readonly cards = new Map<string, Decimal>()
  /** The offers whose multipliers wait for the next order, highest last. */
  private readonly boosts: Offer[] = []

  constructor(
    private readonly offers: readonly Offer[],
    private readonly customer: OfferCustomer,
    private readonly limits: GlobalLimits,
    private readonly timeZone: string
  ) {}

  order(visit: Visit, order: ReplayedOrder): AwardPlan {
    const { currency_code, product_groups, is_first } = order
    const placement = { ...order, at: visit.at, time_zone: this.timeZone }
    const open = new Map(
      this.offers
        .filter((offer) => fitsPlacement(offer, placement) && (is_first || !needsFirstOrder(offer)))
        .filter((offer) => this.timesLeft(offer, visit) > 0)
        .map((offer) => [offer.id, offer])
    )
    const boost = this.boosts.at(-1)
    const plan = planAwards(
      {
        ...order,
        customer_id: this.customer.id,
        offers: { offer_terms: [...open.values()].map(termsOfOffer), product_groups },
        boost: boost?.award.multiplier,
        boost_offer_id: boost?.id,
      },
      ({ offer_id, trigger }) => ({
        left: this.timesLeft(open.get(offer_id) as Offer, visit),
        filled: this.cards.get(`${offer_id} ${cardOf(trigger, currency_code)?.name}`) ?? 0n,
        stamped: 0n,
        held: 0,
      })
    )
    for (const { offer_id, card, amount } of plan.stamps) {
      this.fill(`${offer_id} ${card}`, amount)
    }
    for (const { offer_id, key, times, step } of plan.dues) {
      this.fill(`${offer_id} ${key}`, -BigInt(times) * step)
      this.count(open.get(offer_id) as Offer, visit, times)
    }
    if (plan.uses_boost) {
      this.boosts.pop()
    }
    return plan
  }

  /** Gives the award of an offer that needs no order, and returns whether the customer got it. */
  give(offer: Offer, visit: Visit): boolean {
    if (this.timesLeft(offer, visit) <= 0) {
      return false
    }
    this.count(offer, visit, 1)
    if (offer.award.multiplier) {
      this.boosts.push(offer)
      this.boosts.sort((a, b) => (a.award.multiplier ?? 0) - (b.award.multiplier ?? 0))
    }
    return true
  }

  /** 0 if the customer is not eligible. Everybody counts as having activated the offer. */
  private timesLeft(offer: Offer, { tier_id, ...moment }: Visit): number {
    const { birthday, customer_group_ids } = this.customer
    const age =
      birthday && hasYear(birthday) ? ageOn(localDay(moment.at, this.timeZone), birthday) : null
    const own = this.counts.get(this.countedUnder(offer, moment)) ?? 0
    const usage = { global: 0, own, activated: true }
    const held_out_of = isHeldOut(offer, this.customer.id) ? [offer.id] : []
    const member = { tier_id, customer_group_ids, age, held_out_of }
    return availabilityOf(offer, usage, member, moment.at).eligible
      ? Math.min(this.limits.left(offer, moment), (offer.limits.per_customer ?? Infinity) - own)
      : 0
  }

  private count(offer: Offer, { at, key }: Moment, times: number): void {
    const under = this.countedUnder(offer, { at, key })
    this.counts.set(under, (this.counts.get(under) ?? 0) + times)
    this.limits.note(offer, { at, key, times })
  }

  private countedUnder({ id, limits: { period } }: Offer, { at }: Moment): string {
    return period ? `${id} ${periodAround(at, period, this.timeZone).since.getTime()}` : id
  }

  private fill(card: string, amount: Decimal): void {
    this.cards.set(card, (this.cards.get(card) ?? 0n) + amount)
  }
}
