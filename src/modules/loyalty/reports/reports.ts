import type { Moved, Movement } from "../../../core/reports/statement"
import { type Db, json, sql, type Sql } from "../../../utils/sql"
import type { EntryType } from "../../../wire/points"

/** Points that come back from an order or a reward were not redeemed after all. */
const MOVEMENT_OF: Record<EntryType, Movement> = {
  earn: "earned",
  redeem: "redeemed",
  restore: "redeemed",
  expire: "expired",
  reverse: "reversed",
  adjust: "adjusted",
}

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

/** Sums of the ledger. Points count as expired when they end, whether or not a sweep has run. */
export class Reports {
  constructor(private readonly db: Db) {}

  /** When the first and the last entry happened. */
  span(): Promise<{ first: Date | null; last: Date | null }> {
    return this.db.one(sql`
      select min(occurred_at) as first, max(occurred_at) as last from loyalty_entry`)
  }

  /** The movements in the periods that begin at these times. One statement, so that they add up. */
  books(starts: Date[], end: Date, now: Date): Promise<Books> {
    const times = starts.map((start) => start.toISOString())
    return this.db.one(sql`
      select
        (select coalesce(json_agg(sums), '[]') from (
          select period, ${json(MOVEMENT_OF)} ->> type as movement, imported, points from (
            select width_bucket(occurred_at, ${times}::timestamptz[]) as period, type, imported,
              sum(points) as points
            from ${movesBefore(end, now)} group by 1, 2, 3
          ) by_type
        ) sums) as moves,
        count(*) filter (where balance > 0) as customers,
        coalesce(sum(balance) filter (where balance < 0), 0)::bigint as negative_points
      from (select sum(points) as balance from ${movesBefore(end, now)} group by customer_id) it`)
  }

  expiring(withinDays: number[], now: Date): Promise<Expiring[]> {
    return this.db.rows(sql`
      select within_days, coalesce(sum(remaining), 0)::bigint as points,
        count(distinct customer_id) as customers
      from unnest(${withinDays}::integer[]) as within_days
      left join loyalty_lot on remaining > 0 and expires_at > ${now}
        and expires_at <= ${now}::timestamptz + within_days * interval '24 hours'
      group by within_days order by within_days`)
  }

  async pendingPoints(): Promise<number> {
    const { points } = await this.db.one<{ points: number }>(sql`
      select coalesce(sum(pending_points), 0)::bigint as points from (
        select pending_points - award_pending_points as pending_points from loyalty_purchase
        where pending_points > 0
        union all
        select pending_points from loyalty_award where given < times
      ) pending`)
    return points
  }
}

function movesBefore(end: Date, now: Date): Sql {
  return sql`(
    select customer_id, type, points, occurred_at,
      reference is not distinct from 'import' as imported
    from loyalty_entry where occurred_at < ${end}
    union all
    select customer_id, 'expire', -remaining, expires_at, false
    from loyalty_lot where remaining > 0 and expires_at <= ${now} and expires_at < ${end}
  ) moves`
}
