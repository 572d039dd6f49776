import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { latest } from "../../core/calendar"
import { refusal } from "../../core/refusal"
import {
  boundary,
  type Interval,
  MAX_PERIODS,
  type Period,
  periodsOf,
} from "../../core/reports/periods"
import { BASES, type Basis } from "../../core/reports/statement"
import { dayAt, dayBegins, type TimeZones } from "../../core/reports/time-zones"
import { loyaltyOf } from "../../medusa/services"
import type { Extent } from "../../modules/loyalty/reports/reports"
import { invalid, refused } from "../../utils/errors"
import { dayOrTime } from "../../utils/input"

export const spanFields = z.strictObject({ from: dayOrTime.optional(), to: dayOrTime.optional() })

export const ledgerSpanFields = spanFields.extend({ basis: z.enum(BASES).optional() })

interface Span {
  from: Date
  to: Date
}

/** `from` is included and `to` is not. A `to` that is a day means the end of that day. */
export function spanOf(asked: z.output<typeof spanFields>, zones: TimeZones): Partial<Span> {
  const from = asked.from ? boundary(asked.from, "start", zones) : undefined
  const to = asked.to ? boundary(asked.to, "end", zones) : undefined
  if (from && to && from >= to) {
    throw invalid(`from: ${asked.from} is not before ${asked.to}.`)
  }
  return { from, to }
}

/** By default from the day of the first record, until after the last. */
export async function withDefaults(
  { from, to }: Partial<Span>,
  extent: () => Promise<Extent>,
  zones: TimeZones,
  now: Date
): Promise<Span> {
  if (from && to) {
    return { from, to }
  }
  const { first, last } = await extent()
  const end = to ?? new Date(latest(now, last, from ?? null).getTime() + 1)
  const begin = new Date(Math.min((first ?? now).getTime(), end.getTime() - 1))
  return { from: from ?? dayBegins(dayAt(begin, zones), zones), to: end }
}

export function periodsIn(from: Date, to: Date, interval: Interval, zones: TimeZones): Period[] {
  const periods = periodsOf(from, to, interval, zones)
  if (!periods) {
    const message = `The limit is ${MAX_PERIODS} ${interval}s in a report. Ask for a shorter time.`
    throw refused(refusal("limit_exceeded", message))
  }
  return periods
}

/** By `recorded`, a day keeps the time zone that the program had on it. */
export async function zonesFor(container: MedusaContainer, basis: Basis): Promise<TimeZones> {
  const { programs } = loyaltyOf(container)
  return basis === "recorded" ? programs.timeZones() : (await programs.current()).time_zone
}

/** Makes sure that nothing more is recorded before the latest of these times that has passed. */
export async function closeEnded(
  container: MedusaContainer,
  times: (Date | undefined)[],
  now: Date
): Promise<void> {
  const [ended, ...others] = times.flatMap((time) => (time && time <= now ? time : []))
  if (ended) {
    await loyaltyOf(container).reports.close(latest(ended, ...others))
  }
}
