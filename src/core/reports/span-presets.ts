import { isoDay, type LocalDay } from "../calendar"

/** The first and the last day of a span, as `2030-12-31`. */
export interface Days {
  from: string
  to: string
}

export const SPAN_PRESETS = [
  "this_month",
  "last_month",
  "three_months",
  "twelve_months",
  "this_year",
  "last_year",
  "thirty_days",
] as const

export type SpanPreset = (typeof SPAN_PRESETS)[number]

/** All but the last 30 days are whole months, which are the quickest to sum. */
export function daysOf(preset: SpanPreset, { year, month, day }: LocalDay): Days {
  const dayIn = (inMonth: number, date: number): string => {
    const at = new Date(Date.UTC(year, inMonth - 1, date))
    return isoDay({ year: at.getUTCFullYear(), month: at.getUTCMonth() + 1, day: at.getUTCDate() })
  }
  const months = (first: number, last: number): Days => ({
    from: dayIn(first, 1),
    to: dayIn(last + 1, 0),
  })
  return {
    this_month: months(month, month),
    last_month: months(month - 1, month - 1),
    three_months: months(month - 2, month),
    twelve_months: months(month - 11, month),
    this_year: months(1, month),
    last_year: months(-11, 0),
    thirty_days: { from: dayIn(month, day - 29), to: dayIn(month, day) },
  }[preset]
}
