import type { TierBasis } from "../../wire/tiers"
import { addDays, DAY_MS, localDay, startOfDay } from "../calendar"
import { type Decimal, NOISE, sum } from "../decimal"
import { type Refusal, refusal } from "../refusal"

export const WINDOWS = ["lifetime", "rolling", "calendar_year"] as const

export interface TierSettings {
  basis: TierBasis
  window: (typeof WINDOWS)[number]
  /** The length of a rolling window. */
  window_days: number | null
  /** How long a tier outlasts the spend that reached it. */
  grace_days: number
}

export const DEFAULT_TIER_SETTINGS: TierSettings = {
  basis: "spend",
  window: "lifetime",
  window_days: null,
  grace_days: 0,
}

/** The settings, with the program's time zone, in which days and years are counted. */
export interface Window extends TierSettings {
  time_zone: string
}

/** What one purchase counts for today, after its returns and refunds. */
export interface Spend {
  /** Or `points` or `orders`, while tiers go by those. */
  currency_code: string
  amount: Decimal
  occurred_at: Date
}

/** An end date. Null means never. */
export type End = Date | null

export function lastsPast(end: End, instant: Date): boolean {
  return end === null || end > instant
}

export function laterEnd(a: End, b: End): End {
  return a !== null && lastsPast(b, a) ? b : a
}

export function checkSettings({ window, window_days }: TierSettings): Refusal | null {
  return window === "rolling" && window_days === null
    ? refusal("invalid_request", "A rolling window needs window_days.")
    : null
}

/** Whether everyone has the same tier, until the same day, under both settings. */
export function givesSameTiers(a: Window, b: Window): boolean {
  const ofEnds = a.time_zone === b.time_zone && a.grace_days === b.grace_days
  return (
    a.basis === b.basis &&
    a.window === b.window &&
    (a.window === "lifetime" || ofEnds) &&
    (a.window !== "rolling" || a.window_days === b.window_days)
  )
}

export function reaches(spend: Decimal, threshold: Decimal): boolean {
  return spend + NOISE >= threshold
}

/**
 * A date before which purchases cannot affect a tier, with a margin. Null for a lifetime window.
 */
export function horizon({ window, window_days, grace_days }: TierSettings, now: Date): Date | null {
  if (window === "lifetime") {
    return null
  }
  const days = window === "rolling" ? (window_days ?? 0) : 2 * 366
  return new Date(now.getTime() - (days + grace_days + 2) * DAY_MS)
}

/** A purchase in one currency, placed in its window. */
export interface Counted {
  amount: Decimal
  from: Date
  /** When the purchase stops counting towards the spend. */
  counts_until: End
  /** When a tier that the purchase helped to reach runs out, before any grace. */
  carries_until: End
}

/** The purchases in one currency, oldest first. */
export function countIn(spends: readonly Spend[], currencyCode: string, window: Window): Counted[] {
  return spends
    .filter((spend) => spend.currency_code === currencyCode && spend.amount > 0n)
    .sort((a, b) => a.occurred_at.getTime() - b.occurred_at.getTime())
    .map(({ amount, occurred_at }) => ({ amount, from: occurred_at, ...ends(occurred_at, window) }))
}

function ends(
  from: Date,
  { window, window_days, time_zone }: Window
): Pick<Counted, "counts_until" | "carries_until"> {
  switch (window) {
    case "lifetime":
      return { counts_until: null, carries_until: null }
    case "rolling": {
      const end = addDays(from, window_days ?? 0, time_zone)
      return { counts_until: end, carries_until: end }
    }
    case "calendar_year": {
      const { year } = localDay(from, time_zone)
      const newYear = (later: number): Date =>
        startOfDay({ year: year + later, month: 1, day: 1 }, time_zone)
      return { counts_until: newYear(1), carries_until: newYear(2) }
    }
  }
}

/** The spend that is still in the window at an instant. */
export function spendAt(counted: readonly Counted[], instant: Date): Decimal {
  return sum(counted.filter((it) => lastsPast(it.counts_until, instant)).map((it) => it.amount))
}

/**
 * When a tier with this threshold runs out, before any grace, going by the latest window that
 * reached it. Undefined if none did. Past windows use their purchases' current amounts, so a refund
 * takes a tier away at once, even in its days of grace.
 */
export function carriedUntil(counted: readonly Counted[], threshold: Decimal): End | undefined {
  let total = 0n
  let newest = counted.length - 1
  for (const oldest of counted.toReversed()) {
    total += oldest.amount
    while (newest >= 0 && !lastsPast(oldest.counts_until, counted[newest].from)) {
      total -= counted[newest--].amount
    }
    if (reaches(total, threshold)) {
      return oldest.carries_until
    }
  }
  return undefined
}
