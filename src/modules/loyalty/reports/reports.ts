import { DAY_MS } from "../../../core/calendar"
import { pointsIn } from "../../../core/slices"
import type { Basis, Moved } from "../../../core/reports/statement"
import {
  BALANCES,
  EXPIRING,
  movesIn,
  PENDING,
  sumOf,
  type Total,
} from "../../../core/reports/totals"
import { type Db, sql } from "../../../utils/sql"
import { currentProgram } from "../shared/programs"
import { inSnapshot } from "../summary/state"
import { extentOf, totalsOf, type TotalsQuery } from "../summary/totals"
import { closeUntil } from "./closing"

const HOUR_MS = DAY_MS / 24

export interface Books {
  moves: (Moved & { imported: boolean })[]
  /** At the end: how many customers have points, and the sum of the balances below zero. */
  customers: number
  negative_points: number
}

export interface Expiring {
  within_days: number
  points: number
  customers: number
}

export interface Extent {
  first: Date | null
  last: Date | null
}

export interface ListingName {
  id: string
  name: string
  kind: "offer" | "reward"
  deleted: boolean
}

/** Sums of the ledger and of purchases. They come from the summary, and are exact at this moment. */
export class Reports {
  constructor(private readonly db: Db) {}

  /** When the first entry is dated, and a time after which there is none. */
  span(basis: Basis = "occurred"): Promise<Extent> {
    return inSnapshot(this.db, (db) => extentOf(db, basis))
  }

  /** As `span`, for all that insights count. */
  async spanOfResults(): Promise<Extent> {
    const { first, last } = await this.span()
    return this.db.one(sql`
      select least(
        ${first}::timestamptz,
        (select min(occurred_at) from loyalty_purchase), (select min(occurred_at) from loyalty_guest_order),
        (select min(created_at) from loyalty_offer), (select min(created_at) from loyalty_reward)
      ) as first, greatest(${last}::timestamptz, (select max(occurred_at) from loyalty_purchase)) as last`)
  }

  /** Once this returns, no entry will be recorded before `until`, which must have passed. */
  close(until: Date): Promise<void> {
    return closeUntil(this.db, until)
  }

  /** The movements in the periods that begin at these times. */
  async books(starts: Date[], end: Date, now: Date, basis: Basis = "occurred"): Promise<Books> {
    const totals = await inSnapshot(this.db, (db) =>
      read(db, { topics: [basis], starts, end, now })
    )
    const { customers, points } = sumOf(totals.filter(({ subject }) => subject === BALANCES))
    return { moves: movesIn(totals), customers, negative_points: points }
  }

  /** What insights show, for the months that begin at these times. */
  results(starts: Date[], end: Date, now: Date): Promise<Total[]> {
    return inSnapshot(this.db, (db) =>
      read(db, { topics: ["occurred", "results"], starts, end, now, monthly: true })
    )
  }

  /** Every offer and reward, by name. */
  listings(): Promise<ListingName[]> {
    return this.db.rows(sql`
      select id, name, 'offer' as kind, deleted_at is not null as deleted from loyalty_offer
      union all
      select id, name, 'reward', deleted_at is not null from loyalty_reward
      order by name, id`)
  }

  /** The points that are pending, and those that expire within each of some rising numbers of days. */
  upcoming(
    withinDays: number[],
    now: Date
  ): Promise<{ pending_points: number; expiring: Expiring[] }> {
    const ends = withinDays.map((days) => new Date(now.getTime() + days * DAY_MS))
    const hours = ends.map((end) => new Date(end.getTime() - (end.getTime() % HOUR_MS)))
    return inSnapshot(this.db, async (db) => {
      const end = hours.at(-1) ?? now
      const totals = await read(db, { topics: ["upcoming"], starts: hours, end, now })
      const expiring: Expiring[] = []
      for (const [at, within_days] of withinDays.entries()) {
        const whole = sumOf(totals.filter((it) => it.subject === EXPIRING && it.period <= at))
        const rest = await expiringBetween(db, hours[at], ends[at], now)
        expiring.push({
          within_days,
          points: whole.points + rest.points,
          customers: whole.customers + rest.customers,
        })
      }
      return { pending_points: pointsIn(totals.filter((it) => it.subject === PENDING)), expiring }
    })
  }

  async expiring(withinDays: number[], now: Date): Promise<Expiring[]> {
    return (await this.upcoming(withinDays, now)).expiring
  }

  async pendingPoints(): Promise<number> {
    return (await this.upcoming([], new Date())).pending_points
  }
}

async function read(db: Db, query: Omit<TotalsQuery, "time_zone">): Promise<Total[]> {
  return totalsOf(db, { ...query, time_zone: (await currentProgram(db)).time_zone })
}

/** The points that expire in a part of an hour, and the customers who lose none before it. */
function expiringBetween(
  db: Db,
  from: Date,
  until: Date,
  now: Date
): Promise<Omit<Expiring, "within_days">> {
  return db.one(sql`
    select coalesce(sum(remaining), 0)::bigint as points, count(distinct customer_id) filter (
      where not exists (
        select from loyalty_lot where customer_id = lot.customer_id
          and remaining > 0 and expires_at > ${now} and expires_at < ${from} offset 0
      )
    ) as customers
    from loyalty_lot lot
    where remaining > 0 and expires_at > ${now} and expires_at between ${from} and ${until}`)
}
