import type { LimitPeriod } from "../wire/rewards"
import { localDay, type LocalDay, startOfDay } from "./calendar"

export const LIMIT_PERIODS = ["day", "week", "month", "year"] as const satisfies LimitPeriod[]

/** The calendar period around an instant. `until` is the start of the next. */
export function periodAround(
  instant: Date,
  period: LimitPeriod,
  timeZone: string
): { since: Date; until: Date } {
  const { year, month, day } = localDay(instant, timeZone)
  const daysSinceMonday = (new Date(Date.UTC(year, month - 1, day)).getUTCDay() + 6) % 7
  const firstDay = (ahead: number): LocalDay =>
    ({
      day: { year, month, day: day + ahead },
      week: { year, month, day: day - daysSinceMonday + 7 * ahead },
      month: { year, month: month + ahead, day: 1 },
      year: { year: year + ahead, month: 1, day: 1 },
    })[period]
  return { since: startOfDay(firstDay(0), timeZone), until: startOfDay(firstDay(1), timeZone) }
}

/** How many of some uses fall in the calendar period around an instant. */
export function usesInPeriod(
  uses: readonly { at: string; times: number }[],
  instant: Date,
  period: LimitPeriod,
  timeZone: string
): number {
  const { since, until } = periodAround(instant, period, timeZone)
  return uses
    .filter(({ at }) => since <= new Date(at) && new Date(at) < until)
    .reduce((total, { times }) => total + times, 0)
}
