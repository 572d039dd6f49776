import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { latest, localDay, startOfDay } from "../../core/calendar"
import { type Program, rateFor } from "../../core/program"
import { refusal } from "../../core/refusal"
import {
  type Interval,
  INTERVALS,
  MAX_PERIODS,
  periodsOf,
  usualInterval,
} from "../../core/reports/periods"
import { type Statement, statementsOf, worthOf } from "../../core/reports/statement"
import { pointsIn } from "../../core/slices"
import { loyaltyOf } from "../../medusa/services"
import type { Expiring } from "../../modules/loyalty/reports/reports"
import { refused } from "../../utils/errors"
import { currencyCode } from "../../utils/input"
import type { Rate } from "../../wire/points"
import { loadProgram, mainRate } from "../program/load-program"
import { spanFields, spanOf } from "./span"

const EXPIRY_HORIZONS_DAYS = [7, 30, 90]

export const reportQuery = spanFields.extend({
  currency_code: currencyCode.optional(),
  interval: z.enum(INTERVALS).optional(),
})

export type ReportInput = z.input<typeof reportQuery>

/** Amounts of money are null in a program that has no rate. */
export interface Report extends Statement {
  from: string
  to: string
  interval: Interval
  time_zone: string
  currency_code: string | null
  point_value: number | null
  /** What the closing balance is worth. */
  liability: number | null
  /** The part of `adjusted` that imports made. */
  imported: number
  /** The sum of the closing balances that are below zero. */
  negative_points: number
  /** The number of customers with a closing balance above zero. */
  customers: number
  series: (Statement & { date: string; liability: number | null })[]
  /** As of now, whatever the span. */
  pending_points: number
  expiring: (Expiring & { value: number | null })[]
}

export async function report(
  container: MedusaContainer,
  query: z.output<typeof reportQuery>,
  now: Date
): Promise<Report> {
  const { reports } = loyaltyOf(container)
  const today = await loadProgram(container)
  const { time_zone } = today
  const { from, to } = await withDefaults(container, spanOf(query, time_zone), time_zone, now)
  const interval = query.interval ?? usualInterval(from, to)
  const periods = periodsOf(from, to, interval, time_zone)
  if (!periods) {
    const message = `The limit is ${MAX_PERIODS} ${interval}s in a report. Ask for a shorter time.`
    throw refused(refusal("limit_exceeded", message))
  }
  const rate = await closingRate(container, today, query.currency_code, to)
  const worth = (points: number): number | null => (rate ? worthOf(points, rate) : null)

  const starts = periods.map((period) => period.starts_at)
  const { moves, ...balances } = await reports.books(starts, to, now)
  const { whole, series } = statementsOf(moves, periods.length)
  const expiring = await reports.expiring(EXPIRY_HORIZONS_DAYS, now)
  return {
    ...{ from: from.toISOString(), to: to.toISOString(), interval, time_zone },
    currency_code: rate?.currency_code ?? null,
    point_value: rate?.point_value ?? null,
    ...whole,
    liability: worth(whole.closing),
    imported: pointsIn(moves.filter((move) => move.imported && move.period > 0)),
    ...balances,
    series: series.map((it, at) => ({
      date: periods[at].date,
      ...it,
      liability: worth(it.closing),
    })),
    pending_points: await reports.pendingPoints(),
    expiring: expiring.map((it) => ({ ...it, value: worth(it.points) })),
  }
}

/** By default from the day of the first entry, until after the last. */
async function withDefaults(
  container: MedusaContainer,
  { from, to }: { from?: Date; to?: Date },
  timeZone: string,
  now: Date
): Promise<{ from: Date; to: Date }> {
  if (from && to) {
    return { from, to }
  }
  const { first, last } = await loyaltyOf(container).reports.span()
  const end = to ?? new Date(latest(now, last, from ?? null).getTime() + 1)
  const begin = new Date(Math.min((first ?? now).getTime(), end.getTime() - 1))
  return { from: from ?? startOfDay(localDay(begin, timeZone), timeZone), to: end }
}

/** The rate at the end of the span, so that a new rate does not change the report of a past year. */
async function closingRate(
  container: MedusaContainer,
  today: Program,
  asked: string | undefined,
  end: Date
): Promise<Rate | undefined> {
  const code = asked ?? (await mainRate(container, today))?.currency_code ?? ""
  const then = await loyaltyOf(container).programs.at(new Date(end.getTime() - 1))
  const rate = then?.rates?.find((it) => it.currency_code === code) ?? rateFor(today, code)
  if (asked && !rate) {
    const message = `The program has no rate for ${asked.toUpperCase()}, so points have no value in it.`
    throw refused(refusal("currency_not_supported", message))
  }
  return rate
}
