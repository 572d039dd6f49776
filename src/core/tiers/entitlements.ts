import { addDays } from "../calendar"
import type { TierLevel } from "./ladder"
import {
  carriedUntil,
  type Counted,
  countIn,
  type End,
  lastsPast,
  laterEnd,
  type Spend,
  type Window,
} from "./window"

/**
 * `inherited` is a tier that the customer held before the plugin counted their spend, and `imported`
 * one that a file brought from their old program.
 */
export const SOURCES = ["spend", "staff", "inherited", "imported"] as const
export type Source = (typeof SOURCES)[number]

/** A customer's right to a tier. */
export interface TierEntitlement {
  tier_id: string
  source: Source
  until: End
}

export interface TierRules<T extends TierLevel = TierLevel> {
  /** Lowest first, as `ladderOf` gives it. */
  ladder: readonly T[]
  window: Window
}

/**
 * Every tier that a customer has a right to now, highest first, each with its longest entitlement.
 * The first is the tier held, and the rest are fallbacks for when it lapses. `floors` are the
 * entitlements that do not come from spend.
 */
export function entitlementsOf(
  rules: TierRules,
  spends: readonly Spend[],
  now: Date,
  floors: readonly TierEntitlement[] = []
): TierEntitlement[] {
  const currencies = new Set(spends.map((spend) => spend.currency_code))
  const counted = new Map(
    [...currencies].map((code) => [code, countIn(spends, code, rules.window)])
  )
  return entitlementsFrom(rules, counted, now, floors)
}

/** As `entitlementsOf`, for purchases that are already placed in their windows, by currency. */
export function entitlementsFrom(
  { ladder, window }: TierRules,
  counted: ReadonlyMap<string, readonly Counted[]>,
  now: Date,
  floors: readonly TierEntitlement[] = []
): TierEntitlement[] {
  const earned = ({ id, thresholds }: TierLevel): TierEntitlement[] =>
    [...thresholds].flatMap(([currency, threshold]) => {
      const end = threshold === 0n ? null : carriedUntil(counted.get(currency) ?? [], threshold)
      if (end === undefined) {
        return []
      }
      const until = end && addDays(end, window.grace_days, window.time_zone)
      return { tier_id: id, source: "spend", until }
    })

  return ladder.toReversed().flatMap((tier) => {
    const [first, ...rest] = [...earned(tier), ...floors.filter((it) => it.tier_id === tier.id)]
    const longest = rest.reduce(longerEntitlement, first)
    return first && lastsPast(longest.until, now) ? [longest] : []
  })
}

function longerEntitlement(a: TierEntitlement, b: TierEntitlement): TierEntitlement {
  return laterEnd(a.until, b.until) === a.until ? a : b
}

/** The entitlement in force at an instant, among those that were worked out earlier. */
export function entitlementAt(
  claims: readonly TierEntitlement[],
  instant: Date
): TierEntitlement | null {
  return claims.find((entitlement) => lastsPast(entitlement.until, instant)) ?? null
}

/** The tier that purchases and floors give, under real or proposed rules. */
export function tierFor<T extends TierLevel>(
  rules: TierRules<T>,
  spends: readonly Spend[],
  now: Date,
  floors: readonly TierEntitlement[] = []
): T | null {
  const [held] = entitlementsOf(rules, spends, now, floors)
  return rules.ladder.find((tier) => tier.id === held?.tier_id) ?? null
}
