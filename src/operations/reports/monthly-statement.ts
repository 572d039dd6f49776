import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { isoDay } from "../../core/calendar"
import { refusal } from "../../core/refusal"
import { type JournalLine, linesOf } from "../../core/reports/journal"
import {
  monthsOf,
  postingsOf,
  type StatementMonth,
  type Stretch,
} from "../../core/reports/monthly-statement"
import { statementsOf } from "../../core/reports/statement"
import { dayAt, dayBegins, type TimeZones } from "../../core/reports/time-zones"
import { loyaltyOf } from "../../medusa/services"
import { invalid, refused } from "../../utils/errors"
import { currencyCode } from "../../utils/input"
import { loadProgram, mainRate } from "../program/load-program"
import { closeEnded, periodsIn, zonesFor } from "./span"

const month = z
  .string()
  .regex(/^(19[7-9]|[2-9]\d\d)\d-(0[1-9]|1[0-2])$/, "Expected a month, such as 2030-01")

export const statementQuery = z.strictObject({
  from: month.optional(),
  to: month.optional(),
  currency_code: currencyCode.optional(),
})

type Query = z.output<typeof statementQuery>

/** The running month is `open`. A `closed` one never changes. */
type Status = { status: "open" | "closed" }

export interface MonthlyStatement {
  currency_code: string
  /** Oldest first. */
  months: (StatementMonth & Status & { starts_at: string; ends_at: string })[]
}

export async function monthlyStatement(
  container: MedusaContainer,
  query: Query,
  now: Date
): Promise<MonthlyStatement> {
  const { currency_code, stretches, zones, asked } = await readBooks(container, query, now)
  const months = asked(monthsOf(stretches)).map((it) => ({
    ...it,
    starts_at: monthBegins(it.month, zones).toISOString(),
    ends_at: monthBegins(it.month, zones, 1).toISOString(),
  }))
  return { currency_code, months }
}

export async function journal(
  container: MedusaContainer,
  query: Query,
  now: Date
): Promise<(JournalLine & Status & { currency_code: string })[]> {
  const { currency_code, stretches, asked } = await readBooks(container, query, now)
  return asked(postingsOf(stretches).flatMap(linesOf)).map((line) => ({ ...line, currency_code }))
}

interface Books {
  currency_code: string
  /** From the first entry's month on, whatever `from` is. */
  stretches: Stretch[]
  zones: TimeZones
  /** Keeps the rows of the months that were asked for. */
  asked: <Row extends { month: string }>(rows: Row[]) => (Row & Status)[]
}

async function readBooks(container: MedusaContainer, query: Query, now: Date): Promise<Books> {
  if (query.from && query.to && query.from > query.to) {
    throw invalid(`from: ${query.from} is after ${query.to}.`)
  }
  const { programs, reports } = loyaltyOf(container)
  const today = await loadProgram(container, { pin: true })
  const currency_code =
    query.currency_code ?? (await mainRate(container, today))?.currency_code ?? ""
  const before = await zonesFor(container, "recorded")
  const running = isoDay(dayAt(now, before)).slice(0, 7)
  await closeEnded(container, [monthBegins(running, before)], now)

  const [zones, values, { first }] = await Promise.all([
    zonesFor(container, "recorded"),
    programs.pointValues(currency_code),
    reports.span("recorded"),
  ])
  if (values.length === 0) {
    const message = `The program has never had a rate for ${currency_code.toUpperCase() || "any currency"}, so points have no value in it.`
    throw refused(refusal("currency_not_supported", message))
  }
  const dayOf = (instant: Date): string => isoDay(dayAt(instant, zones))
  const last = query.to && query.to < running ? query.to : running
  const [earliest] = [dayOf(first ?? now).slice(0, 7), query.from ?? last, last].sort()
  const [from, to] = [monthBegins(earliest, zones), monthBegins(last, zones, 1)]

  const times = [
    ...periodsIn(from, to, "month", zones).map((it) => it.starts_at),
    ...values.slice(1).flatMap(({ since }) => (since > from && since < to ? since : [])),
  ].map((it) => it.getTime())
  const starts = [...new Set(times)].sort((a, b) => a - b).map((it) => new Date(it))
  const { moves } = await reports.books(starts, to, now, "recorded")
  const stretches = statementsOf(moves, starts.length).series.map((points, at): Stretch => {
    const [start, end = to] = starts.slice(at, at + 2)
    const { rate } = values.filter(({ since }) => since <= start).at(-1) ?? values[0]
    const [first_day, last_day] = [start, new Date(end.getTime() - 1)].map(dayOf)
    return { month: first_day.slice(0, 7), first_day, last_day, rate, points }
  })
  const asked: Books["asked"] = (rows) =>
    rows
      .filter((row) => row.month >= (query.from ?? ""))
      .map((row) => ({ ...row, status: row.month === running ? "open" : "closed" }))
  return { currency_code, stretches, zones, asked }
}

function monthBegins(name: string, zones: TimeZones, monthsLater = 0): Date {
  const [year, month] = name.split("-").map(Number)
  return dayBegins({ year, month: month + monthsLater, day: 1 }, zones)
}
