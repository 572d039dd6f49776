import type { RefusalCode } from "../wire/refusal-codes"
import { gross, type Line, net, type Priced } from "./basket"
import { countDown, type Decimal, decimal, max, NOISE, ONE, sum, times } from "./decimal"
import { LIMITS } from "./limits"
import { type AppliedProgram, isEarning, type Program, rateFor } from "./program"

/** The rules that a purchase earns under for its whole life, fixed when it is placed. */
export interface Terms extends Pick<
  Program,
  "earn_basis" | "earn_on_shipping" | "release_on" | "pending_days" | "expiry" | "time_zone"
> {
  earn_rate: number
  /** The multiplier of the tier held before the purchase. */
  multiplier: number
  /** Set if the purchase is outside the program: it earns nothing, and counts for no tier. */
  barred?: RefusalCode
  /** That tier. Missing if there was none, and on purchases that were stored without it. */
  tier?: { id: string; name: string }
  /** The time of the product rules that apply, if not that of the purchase, as in a backfill. */
  rules_at?: string
}

/** A tier, as far as earning goes. */
export interface EarningTier {
  id: string
  name: string
  earn_multiplier: number
}

/** What is left to pay after every discount and refund, on the bought goods that the customer keeps. */
export interface Earnable {
  lines: readonly Line[]
  shipping: readonly Priced[]
}

/** A line, or a shipping method, which has none of a line's fields. */
export type EarningPart = Priced & Partial<Line>

/** By the id of a line or shipping method: the best multiplier that an offer gives it. */
export type Multipliers = ReadonlyMap<string, number>

/** By line id. A line that is left out has the multiple 1. */
export type LineMultiples = Record<string, number | undefined>

export function termsOf(program: AppliedProgram, currencyCode: string, multiplier = 1): Terms {
  const { earn_basis, earn_on_shipping, release_on, pending_days, expiry, time_zone } = program
  const earn_rate = isEarning(program) ? (rateFor(program, currencyCode)?.earn_rate ?? 0) : 0
  return {
    earn_rate,
    multiplier,
    earn_basis,
    earn_on_shipping,
    release_on,
    pending_days,
    expiry,
    time_zone,
    ...(program.barred && { barred: program.barred.code }),
  }
}

/** The terms with the multiplier of a tier. */
export function withTier(terms: Terms, tier: EarningTier | null | undefined): Terms {
  return tier
    ? { ...terms, multiplier: tier.earn_multiplier, tier: { id: tier.id, name: tier.name } }
    : terms
}

/** The parts that earn: the goods, and the shipping if the terms say so. */
export function earningParts({ lines, shipping }: Earnable, terms: Terms): EarningPart[] {
  return [...lines, ...(terms.earn_on_shipping ? shipping : [])]
}

/** The amount that earns, before any multiple. Offers' minimums and cards count this. */
export function earningBase(earnable: Earnable, terms: Terms): Decimal {
  return sum(earningParts(earnable, terms).map((part) => onBasis(part, terms)))
}

/** The product rule's multiple times the store's own. */
export function multipleOf({ rule, earning_multiple = 1 }: EarningPart): Decimal {
  return times(decimal(rule?.earn_multiplier ?? 1), decimal(earning_multiple))
}

/** A part's multiple times its offer's multiplier. */
export function weightOf(part: EarningPart, multipliers?: Multipliers): Decimal {
  return times(multipleOf(part), decimal(multipliers?.get(part.id) ?? 1))
}

/** Each part's base x its multiple x its offer's multiplier, then x rate x tier, rounded down once. */
export function earnedPoints(earnable: Earnable, terms: Terms, multipliers?: Multipliers): number {
  const parts = earningParts(earnable, terms)
  const weights = parts.map((part) => weightOf(part, multipliers))
  const base = sum(parts.map((part, index) => times(onBasis(part, terms), weights[index])))
  if (base <= 0n) {
    return 0
  }
  // An amount's rounding error is multiplied along with it, so the tolerance must be too.
  const noise = times(NOISE, max(ONE, ...weights))
  const points = times(times(base + noise, decimal(terms.earn_rate)), decimal(terms.multiplier))
  return Math.min(countDown(points, ONE), LIMITS.points)
}

/** A basket, a pricing or an order, with these multiples on its lines. */
export function withMultiples<Whole extends { lines: readonly Line[] }>(
  whole: Whole,
  multiples: LineMultiples = {}
): Whole {
  const lines = whole.lines.map((line) =>
    (multiples[line.id] ?? 1) === 1 ? line : { ...line, earning_multiple: multiples[line.id] }
  )
  return { ...whole, lines }
}

export function multiplesOf(lines: readonly Line[]): LineMultiples {
  return Object.fromEntries(lines.map((line) => [line.id, line.earning_multiple ?? 1]))
}

/** What is wrong with the multiples that a store gave for some lines, or null. */
export function checkMultiples(multiples: unknown, lines: readonly Line[]): string | null {
  if (typeof multiples !== "object" || multiples === null || Array.isArray(multiples)) {
    return "expected an object with a multiple for each line id."
  }
  const ids = new Set(lines.map((line) => line.id))
  const most = LIMITS.earning_multiple
  for (const [id, multiple] of Object.entries(multiples)) {
    if (!ids.has(id)) {
      return `${id} is not the id of a line that it was asked about.`
    }
    if (
      multiple !== undefined &&
      !(typeof multiple === "number" && multiple >= 0 && multiple <= most)
    ) {
      // A workflow's JSON turns NaN and Infinity into null.
      const shown = JSON.stringify(multiple).replace(/^null$/, "NaN, Infinity or null")
      return `the multiple of line ${id} must be a number from 0 to ${most}, not ${shown}.`
    }
  }
  return null
}

/** The part's value as the terms count it: as displayed, without tax, or with it. */
export function onBasis(part: Priced, { earn_basis }: Terms): Decimal {
  switch (earn_basis) {
    case "displayed":
      return part.value
    case "net":
      return net(part.value, part)
    case "gross":
      return gross(part.value, part)
  }
}
