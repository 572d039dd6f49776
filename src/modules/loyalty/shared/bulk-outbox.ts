import { type Db, sql, type Sql } from "../../../utils/sql"
import type { LoyaltyEvent } from "./events"

export const CLAIM_MS = 60_000

/** Few, since one row can hold the events of a whole batch. */
const ROWS = 20

export interface QueuedEvents {
  sequence: number
  events: LoyaltyEvent[]
}

export function queueingInBulk(events: readonly LoyaltyEvent[]): Sql {
  return sql`
    insert into loyalty_bulk_outbox (events)
    select ${JSON.stringify(events)}::json where ${events.length > 0}`
}

/** As `Outbox`, for the events of bulk jobs, so that no checkout's events wait behind them. */
export class BulkOutbox {
  constructor(private readonly db: Db) {}

  async claim(now: Date): Promise<QueuedEvents[]> {
    const rows = await this.db.rows<QueuedEvents>(sql`
      with due as materialized (
        select sequence from loyalty_bulk_outbox where coalesce(claimed_until <= ${now}, true)
        order by sequence limit ${ROWS} for update skip locked
      )
      update loyalty_bulk_outbox set claimed_until = ${new Date(now.getTime() + CLAIM_MS)}
      where sequence in (select sequence from due) returning sequence, events`)
    return rows.sort((a, b) => a.sequence - b.sequence)
  }

  async confirm(rows: readonly QueuedEvents[]): Promise<void> {
    const sequences = rows.map((row) => row.sequence)
    await this.db.run(sql`delete from loyalty_bulk_outbox where sequence = any(${sequences})`)
  }
}
