// Points and orders are counted like spend in one more currency, so that every window serves them.
import type { Tier, TierBasis } from "../../wire/tiers"
import { decimal, type Decimal } from "../decimal"
import { type Earnable, earnedPoints, type Multipliers, type Terms } from "../earning"
import type { Refusal } from "../refusal"
import { checkTierLevel, type TierLevel } from "./ladder"
import type { Spend } from "./window"

export const BASES = ["spend", "points", "orders"] as const satisfies TierBasis[]

/** A stored or a proposed tier, with its thresholds for each basis. */
export interface TierThresholds extends Partial<Pick<Tier, "min_points" | "min_orders">> {
  id: string
  name: string
  tier_rules: { currency_code: string; min_purchase_value: number }[]
}

/** What an order counts for under each basis. */
export interface TierOrder {
  currency_code: string
  spend: Decimal
  /** What the order earns, pending or not, other than for reaching a tier. */
  points: number
  orders: 0 | 1
}

/** What takes the place of a currency's code in thresholds and in `Spend`. */
export function unitOf(basis: TierBasis, currencyCode: string): string {
  return basis === "spend" ? currencyCode : basis
}

/** Adds the `thresholds` that apply under a basis. */
export function asTierLevel<T extends TierThresholds>(tier: T, basis: TierBasis): T & TierLevel {
  const least = basis === "points" ? tier.min_points : tier.min_orders
  const rules =
    basis === "spend"
      ? tier.tier_rules
      : typeof least === "number"
        ? [{ currency_code: basis, min_purchase_value: least }]
        : []
  const thresholds = new Map(rules.map((it) => [it.currency_code, decimal(it.min_purchase_value)]))
  return { ...tier, thresholds }
}

/** Checks a tier's thresholds under each of `bases`, so that a later switch finds them in order. */
export function checkThresholds(
  tier: TierThresholds,
  others: readonly TierThresholds[],
  bases: readonly TierBasis[]
): Refusal | null {
  const check = (basis: TierBasis): Refusal | null =>
    checkTierLevel(
      asTierLevel(tier, basis),
      others.map((other) => asTierLevel(other, basis))
    )
  return bases.map(check).find(Boolean) ?? null
}

/** The tiers that have a threshold under another basis only. Nobody reaches them by ordering. */
export function withoutThreshold<T extends TierThresholds>(
  tiers: readonly T[],
  basis: TierBasis
): T[] {
  const has = (tier: T, under: TierBasis): boolean => asTierLevel(tier, under).thresholds.size > 0
  return tiers.filter((tier) => !has(tier, basis) && BASES.some((other) => has(tier, other)))
}

/** Lines that a product rule keeps out of tiers add no points, and alone make no order. */
export function tierOrderOf(
  order: Earnable & { tier_spend: Decimal },
  currency_code: string,
  terms: Terms,
  multipliers?: Multipliers
): TierOrder {
  const lines = order.lines.filter((line) => line.rule?.counts_for_tiers !== false)
  return {
    currency_code,
    spend: order.tier_spend,
    points: earnedPoints({ lines, shipping: order.shipping }, terms, multipliers),
    orders: lines.length > 0 ? 1 : 0,
  }
}

export function countOf(basis: TierBasis, order: TierOrder, occurred_at: Date): Spend {
  const amount = basis === "spend" ? order.spend : decimal(order[basis])
  return { currency_code: unitOf(basis, order.currency_code), amount, occurred_at }
}
