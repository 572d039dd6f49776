import type { Line } from "../basket"
import { needsProductGroups, productGroupsOf, termsOfOffer } from "../offers/offer-terms"
import type { Offer } from "../offers/types"
import type { OrderState } from "../orders/types"
import { LineRules } from "../product-rules"
import type { Program } from "../program"
import type { TierRules } from "../tiers/entitlements"
import type { TierLevel } from "../tiers/ladder"
import type { GlobalLimits } from "./global-limits"
import { worthOf } from "./statement"

export interface PastPurchase {
  id: string
  /** Null for a till's purchase. */
  order_id: string | null
  customer_id: string
  occurred_at: Date
  sales_channel_id: string | null
  state: OrderState
}

export type EarningTier = TierLevel & { earn_multiplier: number }

/** Settings to try: today's, or proposed ones. */
export interface Scenario extends TierRules<EarningTier> {
  program: Program
  offers: Offer[]
  /** The currency that values the points of an award without an order. */
  main_currency: string
}

export interface Span {
  /** Earlier purchases earn nothing here, but count towards tiers. */
  from: Date | null
  /** When the tiers' members are counted. */
  at: Date
  now: Date
}

export interface Outcome {
  purchases: number
  points: number
  /** By currency: the value of the points earned in that currency. */
  cost: Record<string, number>
  /** By the tier's name. */
  customers_by_tier: Record<string, number>
  customers_without_tier: number
  /** Lowest first, with the points that were earned while each was held. */
  tiers: { id: string; name: string; earn_multiplier: number; customers: number; points: number }[]
  /** The offers that were replayed: how often each paid, and its part of `points`. */
  offers: { id: string; name: string; awards: number; points: number }[]
}

interface Earned {
  at: Date
  tier: EarningTier | undefined
  currency_code?: string
  points: number
}

/** The totals of one pass over a store's history, which each `CustomerReplay` adds to. */
export class Simulation {
  private purchases = 0
  private readonly pointsByCurrency = new Map<string, number>()
  private readonly pointsByTier = new Map<EarningTier | undefined, number>()
  private readonly members = new Map<EarningTier | undefined, number>()
  private readonly awardsByOffer = new Map<string, number>()
  private readonly pointsByOffer = new Map<string, number>()

  /** The scenario's product rules. The caller adds their `products`, if `needsProductFacts`. */
  readonly rules: LineRules
  readonly needsProductFacts: boolean

  constructor(
    readonly scenario: Scenario,
    readonly span: Span,
    readonly limits: GlobalLimits
  ) {
    this.rules = new LineRules(scenario.program.product_rules)
    this.needsProductFacts =
      this.rules.needsProductFacts || scenario.offers.map(termsOfOffer).some(needsProductGroups)
  }

  isInSpan(at: Date): boolean {
    return !this.span.from || at >= this.span.from
  }

  productGroups(lines: readonly Line[]): Record<string, string[]> {
    const known = lines.flatMap(({ product_id }) => {
      const facts = this.rules.products.get(product_id ?? "")
      return facts ? [[product_id, productGroupsOf(facts)]] : []
    })
    return Object.fromEntries(known)
  }

  addPurchase(earned: Earned): void {
    this.purchases += Number(this.isInSpan(earned.at))
    this.addPoints(earned)
  }

  addPoints({ at, tier, currency_code = this.scenario.main_currency, points }: Earned): void {
    if (this.isInSpan(at)) {
      add(this.pointsByCurrency, currency_code, points)
      add(this.pointsByTier, tier, points)
    }
  }

  addAwards(
    at: Date,
    offerId: string,
    { awards, points }: Record<"awards" | "points", number>
  ): void {
    if (this.isInSpan(at)) {
      add(this.awardsByOffer, offerId, awards)
      add(this.pointsByOffer, offerId, points)
    }
  }

  addMember(tier: EarningTier | undefined): void {
    add(this.members, tier, 1)
  }

  finish(): Outcome {
    const tiers = this.scenario.ladder.map((tier) => ({
      id: tier.id,
      name: tier.name,
      earn_multiplier: tier.earn_multiplier,
      customers: this.members.get(tier) ?? 0,
      points: this.pointsByTier.get(tier) ?? 0,
    }))
    const byName = new Map<string, number>()
    tiers.forEach(({ name, customers }) => add(byName, name, customers))
    const cost = this.scenario.program.rates.map((rate) => [
      rate.currency_code,
      worthOf(this.pointsByCurrency.get(rate.currency_code) ?? 0, rate),
    ])
    return {
      purchases: this.purchases,
      points: [...this.pointsByCurrency.values()].reduce((total, points) => total + points, 0),
      cost: Object.fromEntries(cost),
      customers_by_tier: Object.fromEntries(byName),
      customers_without_tier: this.members.get(undefined) ?? 0,
      tiers,
      offers: this.scenario.offers.map(({ id, name }) => ({
        id,
        name,
        awards: this.awardsByOffer.get(id) ?? 0,
        points: this.pointsByOffer.get(id) ?? 0,
      })),
    }
  }
}

function add<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount)
}
