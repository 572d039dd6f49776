import { latest } from "../calendar"
import { type Decimal, min, ONE, over } from "../decimal"
import { unitOf } from "./basis"
import type { TierEntitlement, TierRules } from "./entitlements"
import type { TierLevel } from "./ladder"
import {
  carriedUntil,
  type Counted,
  countIn,
  reaches,
  type Spend,
  spendAt,
  type Window,
} from "./window"

/** Where a customer stands on the ladder, in one currency, or in points or orders. */
export interface Progress<T extends TierLevel> {
  spend: Decimal
  next: { tier: T; threshold: Decimal; missing: Decimal } | null
  /** The spend as a share of the next threshold, from 0 to 1. It is 1 at the top. */
  share: Decimal
  /**
   * What must still be spent to keep the tier held. Null if it has no threshold in this currency.
   */
  to_keep: Decimal | null
}

export function progressOf<T extends TierLevel>(
  { ladder, window }: TierRules<T>,
  held: TierEntitlement | null,
  spends: readonly Spend[],
  currencyCode: string,
  now: Date
): Progress<T> {
  const unit = unitOf(window.basis, currencyCode)
  const counted = countIn(spends, unit, window)
  const spend = spendAt(counted, now)
  const place = ladder.findIndex((tier) => tier.id === held?.tier_id)
  const [next = null] = ladder.slice(place + 1).flatMap((tier) => {
    const threshold = tier.thresholds.get(unit)
    return threshold === undefined ? [] : { tier, threshold, missing: missing(spend, threshold) }
  })
  const own = ladder[place]?.thresholds.get(unit)
  return {
    spend,
    next,
    share: next?.missing ? min(over(spend, next.threshold), ONE) : ONE,
    to_keep: held && toKeep(held, own, counted, window, now),
  }
}

function missing(spend: Decimal, threshold: Decimal): Decimal {
  return reaches(spend, threshold) ? 0n : threshold - spend
}

function toKeep(
  held: TierEntitlement,
  threshold: Decimal | undefined,
  counted: readonly Counted[],
  window: Window,
  now: Date
): Decimal | null {
  if (held.until === null && held.source !== "inherited") {
    return 0n
  }
  if (threshold === undefined) {
    return null
  }
  if (window.window !== "rolling") {
    return missing(spendAt(counted, now), threshold)
  }
  // Purchases that will have left the window by the tier's end do not help to keep the tier.
  const agesOut = latest(now, carriedUntil(counted, threshold) ?? null)
  return missing(spendAt(counted, agesOut), threshold)
}
