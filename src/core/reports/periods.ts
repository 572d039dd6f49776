import { DAY_MS, isoDay } from "../calendar"
import { dayAt, dayBegins, plainDay, type TimeZones } from "./time-zones"

export const INTERVALS = ["day", "month"] as const
export type Interval = (typeof INTERVALS)[number]

/** The longest series: ten years of days. */
export const MAX_PERIODS = 3_700

const LONGEST_DAILY_DAYS = 93

export interface Period {
  /** Its first day, such as `2030-01-01`. */
  date: string
  starts_at: Date
}

/** Parses a time, or a day as its start or its end in the time zone. */
export function boundary(time: string, side: "start" | "end", zones: TimeZones): Date {
  if (!/^\d{4}-\d\d-\d\d$/.test(time)) {
    return new Date(time)
  }
  const [year, month, day] = time.split("-").map(Number)
  return dayBegins({ year, month, day: side === "end" ? day + 1 : day }, zones)
}

export function usualInterval(from: Date, to: Date): Interval {
  return to.getTime() - from.getTime() <= LONGEST_DAILY_DAYS * DAY_MS ? "day" : "month"
}

/** The days or months that a span touches. The first starts at `from`. Null past `MAX_PERIODS`. */
export function periodsOf(
  from: Date,
  to: Date,
  interval: Interval,
  zones: TimeZones
): Period[] | null {
  const first = dayAt(from, zones)
  const periods: Period[] = []
  for (let step = 0; step <= MAX_PERIODS; step++) {
    const day =
      interval === "day"
        ? { ...first, day: first.day + step }
        : { ...first, month: first.month + step, day: 1 }
    const start = dayBegins(day, zones)
    if (step > 0 && start >= to) {
      return periods
    }
    periods.push({ date: isoDay(plainDay(day)), starts_at: step === 0 ? from : start })
  }
  return null
}
