import { addDays, DAY_MS, daysInMonth, latest, localDay, startOfDay } from "./calendar"
import type { Program } from "./program"

/** Points that come back from an order can be spent for at least this many days. */
export const RESTORED_MIN_DAYS = 30

export interface Lifetime {
  expires_at: Date | null
  /** Set for points that expire through inactivity: the days that each purchase gives them anew. */
  rolling_days: number | null
}

/** When points earned at `earnedAt` expire, for a customer who last bought at `lastActiveAt`. */
export function lifetimeOf(
  { expiry, time_zone }: Pick<Program, "expiry" | "time_zone">,
  earnedAt: Date,
  lastActiveAt: Date | null
): Lifetime {
  switch (expiry?.mode) {
    case undefined:
      return { expires_at: null, rolling_days: null }
    case "age":
      return { expires_at: addDays(earnedAt, expiry.days, time_zone), rolling_days: null }
    case "inactivity":
      return {
        expires_at: addDays(latest(earnedAt, lastActiveAt), expiry.days, time_zone),
        rolling_days: expiry.days,
      }
    case "calendar": {
      const { month, day } = expiry
      const endIn = (year: number): Date =>
        startOfDay({ year, month, day: Math.min(day, daysInMonth(year, month)) + 1 }, time_zone)
      const { year } = localDay(earnedAt, time_zone)
      return { expires_at: endIn(endIn(year) > earnedAt ? year : year + 1), rolling_days: null }
    }
  }
}

/** Points that come back from an order keep their expiry, but get at least `RESTORED_MIN_DAYS`. */
export function extendedForReturn(lifetime: Lifetime, now: Date): Lifetime {
  const earliest = new Date(now.getTime() + RESTORED_MIN_DAYS * DAY_MS)
  return { ...lifetime, expires_at: lifetime.expires_at && latest(lifetime.expires_at, earliest) }
}
