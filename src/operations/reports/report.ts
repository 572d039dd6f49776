import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { refusal } from "../../core/refusal"
import { type Interval, INTERVALS, usualInterval } from "../../core/reports/periods"
import { type Basis, type Statement, statementsOf, worthOf } from "../../core/reports/statement"
import { zoneAt } from "../../core/reports/time-zones"
import { pointsIn } from "../../core/slices"
import { loyaltyOf } from "../../medusa/services"
import type { Expiring } from "../../modules/loyalty/reports/reports"
import { refused } from "../../utils/errors"
import { currencyCode } from "../../utils/input"
import type { Rate } from "../../wire/points"
import { loadProgram } from "../program/load-program"
import { closingRate, recordedRate } from "./closing-rate"
import { closeEnded, ledgerSpanFields, periodsIn, spanOf, withDefaults, zonesFor } from "./span"

const EXPIRY_HORIZONS_DAYS = [7, 30, 90]

export const reportQuery = ledgerSpanFields.extend({
  currency_code: currencyCode.optional(),
  interval: z.enum(INTERVALS).optional(),
})

export type ReportInput = z.input<typeof reportQuery>

/** Amounts of money are null in a program that has no rate. */
export interface Report extends Statement {
  from: string
  to: string
  interval: Interval
  basis: Basis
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
  /** As of now, whatever the span. By `recorded`, a span that has ended has none of either. */
  pending_points: number
  expiring: (Expiring & { value: number | null })[]
}

export async function report(
  container: MedusaContainer,
  query: z.output<typeof reportQuery>,
  now: Date
): Promise<Report> {
  const { reports } = loyaltyOf(container)
  const { basis = "occurred" } = query
  const zones = await zonesFor(container, basis)
  const asked = spanOf(query, zones)
  const isClosed = basis === "recorded" && asked.to !== undefined && asked.to <= now
  if (isClosed) {
    await closeEnded(container, [asked.to], now)
  }
  const { from, to } = await withDefaults(asked, () => reports.span(basis), zones, now)
  const interval = query.interval ?? usualInterval(from, to)
  const periods = periodsIn(from, to, interval, zones)
  const starts = periods.map((period) => period.starts_at)
  if (basis === "recorded" && !isClosed) {
    await closeEnded(container, starts, now)
  }
  const rate = await rateOf(container, query, to)
  const worth = (points: number): number | null => (rate ? worthOf(points, rate) : null)

  const { moves, ...balances } = await reports.books(starts, to, now, basis)
  const { whole, series } = statementsOf(moves, periods.length)
  const { pending_points, expiring } = isClosed
    ? { pending_points: 0, expiring: [] }
    : await reports.upcoming(EXPIRY_HORIZONS_DAYS, now)
  return {
    ...{ from: from.toISOString(), to: to.toISOString(), interval, basis },
    time_zone: zoneAt(new Date(to.getTime() - 1), zones),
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
    pending_points,
    expiring: expiring.map((it) => ({ ...it, value: worth(it.points) })),
  }
}

async function rateOf(
  container: MedusaContainer,
  { basis, currency_code }: z.output<typeof reportQuery>,
  end: Date
): Promise<Rate | undefined> {
  const rate =
    basis === "recorded"
      ? await recordedRate(container, currency_code, end)
      : await closingRate(container, await loadProgram(container), currency_code, end)
  if (currency_code && !rate) {
    const message = `The program has no rate for ${currency_code.toUpperCase()}, so points have no value in it.`
    throw refused(refusal("currency_not_supported", message))
  }
  return rate
}
