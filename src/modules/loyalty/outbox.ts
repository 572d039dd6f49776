import { type Db, json, type Sql, sql } from "../../utils/sql"
import type { LoyaltyEvent } from "./events"

const CLAIM_MS = 60_000

export type QueuedEvent = LoyaltyEvent & { sequence: number }

/** Queues an event in the transaction that causes it, so that neither exists without the other. */
export function queueing({ name, data }: LoyaltyEvent): Sql {
  return sql`insert into loyalty_outbox (name, data) values (${name}, ${json(data)})`
}

/** Events that wait for the bus. One that is claimed but never confirmed is handed out again. */
export class Outbox {
  constructor(private readonly db: Db) {}

  async claim(limit: number, now: Date): Promise<QueuedEvent[]> {
    const events = await this.db.rows<QueuedEvent>(sql`
      with due as materialized (
        select sequence from loyalty_outbox
        where claimed_until is null or claimed_until <= ${now}
        order by sequence limit ${limit} for update skip locked
      )
      update loyalty_outbox set claimed_until = ${new Date(now.getTime() + CLAIM_MS)}
      where sequence in (select sequence from due) returning sequence, name, data`)
    return events.sort((a, b) => a.sequence - b.sequence)
  }

  async confirm(events: readonly QueuedEvent[]): Promise<void> {
    const sequences = events.map((event) => event.sequence)
    await this.db.run(sql`delete from loyalty_outbox where sequence = any(${sequences})`)
  }
}
