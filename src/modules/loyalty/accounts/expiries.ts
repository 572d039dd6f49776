import { type Db, sql } from "../../../utils/sql"
import { Ledger } from "../ledger/ledger"
import { LoyaltyEvents } from "../shared/events"
import { queueing } from "../shared/outbox"

/** Writes off points that have ended, and announces those that soon will. */
export class Expiries {
  constructor(private readonly db: Db) {}

  /** The customers who have expired points to write off, other than `except`. */
  async due(now: Date, limit: number, except: string[] = []): Promise<string[]> {
    const lots = await this.db.rows<{ customer_id: string }>(sql`
      select customer_id from loyalty_lot
      where remaining > 0 and expires_at <= ${now} and customer_id <> all(${except})
      order by expires_at limit ${limit}`)
    return [...new Set(lots.map((lot) => lot.customer_id))]
  }

  /** Returns the points written off. */
  expire(customerId: string, now: Date): Promise<number> {
    return this.db.transaction(async (db) => (await Ledger.open(db, customerId, now)).expired)
  }

  /** Queues one notice for each customer and expiry date up to `until`. Returns how many. */
  announce(until: Date, now: Date, limit: number): Promise<number> {
    const unannounced = sql`
      remaining > 0 and notified_for is distinct from expires_at
      and expires_at > ${now} and expires_at <= ${until}`

    return this.db.transaction(async (db) => {
      const notices = await db.rows<{ customer_id: string; points: number; expires_at: Date }>(sql`
        with accounts as materialized (
          select customer_id from loyalty_account
          where customer_id in (
            select customer_id from loyalty_lot where ${unannounced} limit ${limit}
          )
          for update skip locked
        ), marked as (
          update loyalty_lot set notified_for = expires_at
          where ${unannounced} and customer_id in (select customer_id from accounts)
          returning customer_id, remaining, expires_at
        )
        select customer_id, sum(remaining)::bigint as points, expires_at from marked
        group by customer_id, expires_at order by expires_at`)
      for (const notice of notices) {
        const data = { ...notice, expires_at: notice.expires_at.toISOString() }
        await db.run(queueing({ name: LoyaltyEvents.POINTS_EXPIRING, data }))
      }
      return notices.length
    })
  }
}
