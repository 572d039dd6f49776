import { earnedPoints, termsOf } from "../earning"
import { appliedTo, type Exclusion, isMemberAt } from "../membership"
import { orderResultOf } from "../orders/order-result"
import type { OrderState } from "../orders/types"
import { LineRules } from "../product-rules"
import type { Program } from "../program"
import { countOf, tierOrderOf } from "../tiers/basis"
import { entitlementsFrom, type TierRules } from "../tiers/entitlements"
import type { TierLevel } from "../tiers/ladder"
import { type Counted, countIn } from "../tiers/window"
import { worthOf } from "./statement"

export interface PastPurchase {
  customer_id: string
  occurred_at: Date
  sales_channel_id: string | null
  state: OrderState
}

interface Buyer {
  deleted?: boolean
  exclusions?: readonly Exclusion[]
}

export type EarningTier = TierLevel & { earn_multiplier: number }

/** Settings to try: today's, or proposed ones. */
export interface Scenario extends TierRules<EarningTier> {
  program: Program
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
}

/**
 * Replays purchases through the earning and tier rules, with one customer's in memory at a time.
 */
export class Simulation {
  private purchases = 0
  private readonly pointsByCurrency = new Map<string, number>()
  private readonly pointsByTier = new Map<EarningTier | undefined, number>()
  private readonly members = new Map<EarningTier | undefined, number>()
  private customer: { id: string; isMember: boolean; counted: Map<string, Counted[]> } | undefined

  /** The scenario's product rules. The caller adds the facts of each purchase's products. */
  readonly rules: LineRules

  constructor(
    private readonly scenario: Scenario,
    private readonly span: Span
  ) {
    this.rules = new LineRules(scenario.program.product_rules)
  }

  /**
   * Call with purchases sorted by customer, oldest first. A deleted customer counts in no tier. Someone
   * who is not a member `now` under the scenario counts in none, and earns nothing.
   */
  play(purchase: PastPurchase, { deleted = false, exclusions = [] }: Buyer = {}): void {
    const { customer_id, occurred_at, sales_channel_id, state } = purchase
    const { program, window } = this.scenario
    const takesPart = isMemberAt(program, exclusions, [this.span.now])
    if (this.customer?.id !== customer_id) {
      this.countCustomer()
      this.customer = { id: customer_id, isMember: takesPart && !deleted, counted: new Map() }
    }
    const member = takesPart && isMemberAt(program, exclusions, [occurred_at])
    const applied = appliedTo(program, { member, sales_channel_id })
    const lines = state.lines.map((line) => this.rules.apply(line))
    const standing = orderResultOf({ ...state, lines })
    const { code } = state.currency
    const isInSpan = !this.span.from || occurred_at >= this.span.from
    const tier = isInSpan || window.basis === "points" ? this.tierAt(occurred_at) : undefined
    const terms = termsOf(applied, code, tier?.earn_multiplier)
    if (isInSpan) {
      this.earn(earnedPoints(standing, terms), code, tier)
    }
    if (!applied.barred) {
      const spend = countOf(window.basis, tierOrderOf(standing, code, terms), occurred_at)
      const counted = this.customer.counted.get(spend.currency_code) ?? []
      counted.push(...countIn([spend], spend.currency_code, window))
      this.customer.counted.set(spend.currency_code, counted)
    }
  }

  finish(): Outcome {
    this.countCustomer()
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
    }
  }

  private earn(points: number, currencyCode: string, tier: EarningTier | undefined): void {
    this.purchases++
    add(this.pointsByCurrency, currencyCode, points)
    add(this.pointsByTier, tier, points)
  }

  private tierAt(instant: Date): EarningTier | undefined {
    const [held] = entitlementsFrom(this.scenario, this.customer?.counted ?? new Map(), instant)
    return this.scenario.ladder.find((tier) => tier.id === held?.tier_id)
  }

  private countCustomer(): void {
    if (this.customer?.isMember) {
      add(this.members, this.tierAt(this.span.at), 1)
    }
    this.customer = undefined
  }
}

function add<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount)
}
