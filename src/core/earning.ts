import { gross, type Line, net, type Priced } from "./basket"
import { countDown, type Decimal, decimal, NOISE, ONE, sum, times } from "./decimal"
import { LIMITS } from "./limits"
import { type Program, rateFor } from "./program"

/** The rules that a purchase earns under for its whole life, fixed when it is placed. */
export interface Terms extends Pick<
  Program,
  "earn_basis" | "earn_on_shipping" | "release_on" | "pending_days" | "expiry" | "time_zone"
> {
  earn_rate: number
  /** The multiplier of the tier held before the purchase. */
  multiplier: number
}

/** What is left to pay after every discount and refund, on the bought goods that the customer keeps. */
export interface Earnable {
  lines: readonly Line[]
  shipping: readonly Priced[]
}

/** By the id of a line or shipping method: the best multiplier that an offer gives it. */
export type Multipliers = ReadonlyMap<string, number>

export function termsOf(program: Program, currencyCode: string, multiplier = 1): Terms {
  const { earn_basis, earn_on_shipping, release_on, pending_days, expiry, time_zone } = program
  const earn_rate = program.enabled ? (rateFor(program, currencyCode)?.earn_rate ?? 0) : 0
  return {
    earn_rate,
    multiplier,
    earn_basis,
    earn_on_shipping,
    release_on,
    pending_days,
    expiry,
    time_zone,
  }
}

/** The parts that earn: the goods, and the shipping if the terms say so. */
export function earningParts({ lines, shipping }: Earnable, terms: Terms): Priced[] {
  return [...lines, ...(terms.earn_on_shipping ? shipping : [])]
}

export function earningBase(earnable: Earnable, terms: Terms, multipliers?: Multipliers): Decimal {
  const weighted = (part: Priced): Decimal =>
    times(onBasis(part, terms), decimal(multipliers?.get(part.id) ?? 1))
  return sum(earningParts(earnable, terms).map(weighted))
}

/** Base x rate x multipliers, rounded down once. */
export function earnedPoints(earnable: Earnable, terms: Terms, multipliers?: Multipliers): number {
  const base = earningBase(earnable, terms, multipliers)
  if (base <= 0n) {
    return 0
  }
  // An amount's rounding error is multiplied along with it, so the tolerance must be too.
  const noise = times(NOISE, decimal(Math.max(1, ...(multipliers?.values() ?? []))))
  const points = times(times(base + noise, decimal(terms.earn_rate)), decimal(terms.multiplier))
  return Math.min(countDown(points, ONE), LIMITS.points)
}

function onBasis(part: Priced, { earn_basis }: Terms): Decimal {
  switch (earn_basis) {
    case "displayed":
      return part.value
    case "net":
      return net(part.value, part)
    case "gross":
      return gross(part.value, part)
  }
}
