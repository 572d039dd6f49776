import { decimal } from "../decimal"
import { earnedPoints, termsOf } from "../earning"
import { appliedTo, type Exclusion, isMemberAt } from "../membership"
import { bonusesOf } from "../offers/plan-awards"
import { hasReached } from "../offers/tier-awards"
import type { Offer } from "../offers/types"
import { orderResultOf } from "../orders/order-result"
import { checkOpen, isEarning } from "../program"
import { countOf, tierOrderOf } from "../tiers/basis"
import { entitlementsFrom, type TierEntitlement } from "../tiers/entitlements"
import { type Counted, countIn, type Spend } from "../tiers/window"
import type { Moment } from "./global-limits"
import { occasionsOf, type OfferCustomer, OfferReplay } from "./offer-replay"
import type { EarningTier, PastPurchase, Simulation } from "./simulation"

export interface PastCustomer extends OfferCustomer {
  deleted: boolean
  exclusions: readonly Exclusion[]
  /** The tiers that they hold whatever they buy: from staff, an import or the tutorial. */
  floors: TierEntitlement[]
  imported_spends: Spend[]
}

/**
 * Replays one customer's purchases, sign-up and birthdays, and adds what they earn to a simulation.
 * Someone who is not a member now under its settings earns nothing, and holds no tier.
 */
export class CustomerReplay {
  private readonly takesPart: boolean
  private readonly counted = new Map<string, Counted[]>()
  private readonly offers: OfferReplay
  private readonly occasions: ReturnType<typeof occasionsOf>
  private readonly paidForTier = new Set<Offer>()
  private hasPurchase = false
  private hasBoughtGoods = false

  constructor(
    private readonly simulation: Simulation,
    readonly customer: PastCustomer
  ) {
    const { scenario, span, limits } = simulation
    const { program, offers } = scenario
    this.takesPart = isMemberAt(program, customer.exclusions, [span.now])
    this.offers = new OfferReplay(offers, customer, limits, program.time_zone)
    const until = span.at < span.now ? span.at : span.now
    this.occasions = offers.length > 0 ? occasionsOf(customer, until, program.time_zone) : []
  }

  /** Call with the oldest purchase first. */
  play({ id, occurred_at: at, sales_channel_id, state }: PastPurchase): void {
    const { simulation } = this
    const { program, window, offers } = simulation.scenario
    this.passOccasions(at)
    const applied = appliedTo(program, { member: this.isMemberAt(at), sales_channel_id })
    const lines = state.lines.map((line) => simulation.rules.apply(line))
    const earnable = orderResultOf({ ...state, lines })
    const { code: currency_code } = state.currency
    const hasOffers = offers.length > 0 && isEarning(applied) && !checkOpen(applied, currency_code)
    const needsTier = simulation.isInSpan(at) || window.basis === "points" || hasOffers
    const tier = needsTier ? this.tierAt(at) : undefined
    const terms = termsOf(applied, currency_code, tier?.earn_multiplier)
    const plan = hasOffers
      ? this.offers.order(
          { at, key: id, tier_id: tier?.id ?? null },
          {
            ...{ currency_code, sales_channel_id, earnable, terms },
            product_groups: simulation.productGroups(lines),
            is_first: !this.hasBoughtGoods,
          }
        )
      : undefined
    this.hasPurchase = true
    this.hasBoughtGoods ||= earnable.lines.length > 0

    const own = earnedPoints(earnable, terms, plan?.multipliers)
    const bonuses = plan ? [...bonusesOf(plan, this.customer.id).values()] : []
    const bonus = bonuses.reduce((total, points) => total + points, 0)
    simulation.addPurchase({ at, tier, currency_code, points: own + bonus })
    for (const { offer_id, times, award } of plan?.dues ?? []) {
      simulation.addAwards(at, offer_id, { awards: times, points: (award.points ?? 0) * times })
    }
    for (const offerId of new Set(plan?.multiplied_by.values())) {
      const others = [...(plan?.multipliers ?? [])].filter(
        ([part]) => plan?.multiplied_by.get(part) !== offerId
      )
      const points = own - earnedPoints(earnable, terms, new Map(others))
      simulation.addAwards(at, offerId ?? "", { awards: 0, points })
    }

    if (!applied.barred) {
      const order = tierOrderOf(earnable, currency_code, terms, plan?.multipliers)
      this.countForTiers(countOf(window.basis, { ...order, points: order.points + bonus }, at))
    }
    if (hasOffers) {
      this.payForTiers({ at, key: id }, tier, currency_code)
    }
  }

  /**
   * Counts the customer in the tier that their purchases reach. Returns the tier that they would
   * really hold, which also takes in their floors and their imported spend.
   */
  finish(): EarningTier | undefined {
    const { scenario, span } = this.simulation
    const { deleted, registered_at, floors, imported_spends } = this.customer
    this.passOccasions(span.at)
    if (deleted || !this.takesPart) {
      return undefined
    }
    if (this.hasPurchase) {
      this.simulation.addMember(this.tierAt(span.at))
    }
    if (scenario.window.basis === "spend" && scenario.window.window === "lifetime") {
      imported_spends.forEach((spend) => this.countForTiers(spend))
    }
    // A guest holds no tier.
    return registered_at ? this.tierAt(span.at, floors) : undefined
  }

  private passOccasions(until: Date): void {
    const { program, offers } = this.simulation.scenario
    while (this.occasions.length > 0 && this.occasions[0].at <= until) {
      const [{ type, ...moment }] = this.occasions.splice(0, 1)
      if (isEarning(program) && this.isMemberAt(moment.at)) {
        offers.filter(({ trigger }) => trigger.type === type).forEach((it) => this.give(it, moment))
        if (type === "signup") {
          this.payForTiers(moment, undefined)
        }
      }
    }
  }

  /** Pays the offers for the tiers that the customer has just reached. */
  private payForTiers(moment: Moment, before: EarningTier | undefined, currency?: string): void {
    const { offers, ladder } = this.simulation.scenario
    const ids = ladder.map(({ id }) => id)
    for (const offer of offers) {
      const { trigger } = offer
      if (
        trigger.type === "tier_reached" &&
        !this.paidForTier.has(offer) &&
        !hasReached(ids, before?.id ?? null, trigger.tier_id) &&
        hasReached(ids, this.tierAt(moment.at)?.id ?? null, trigger.tier_id)
      ) {
        this.paidForTier.add(offer)
        this.give(offer, moment, currency)
      }
    }
  }

  private give(offer: Offer, moment: Moment, currency_code?: string): void {
    const { simulation } = this
    const { at } = moment
    const { points = 0 } = offer.award
    const tier = this.tierAt(at)
    if (this.offers.give(offer, { ...moment, tier_id: tier?.id ?? null })) {
      simulation.addPoints({ at, tier, currency_code, points })
      simulation.addAwards(at, offer.id, { awards: 1, points })
      if (simulation.scenario.window.basis === "points" && offer.trigger.type !== "tier_reached") {
        this.countForTiers({ currency_code: "points", amount: decimal(points), occurred_at: at })
      }
    }
  }

  private countForTiers(spend: Spend): void {
    const counted = this.counted.get(spend.currency_code) ?? []
    counted.push(...countIn([spend], spend.currency_code, this.simulation.scenario.window))
    this.counted.set(spend.currency_code, counted)
  }

  private isMemberAt(at: Date): boolean {
    const { program } = this.simulation.scenario
    return this.takesPart && isMemberAt(program, this.customer.exclusions, [at])
  }

  private tierAt(instant: Date, floors?: TierEntitlement[]): EarningTier | undefined {
    const { scenario } = this.simulation
    const [held] = entitlementsFrom(scenario, this.counted, instant, floors)
    return scenario.ladder.find((tier) => tier.id === held?.tier_id)
  }
}
