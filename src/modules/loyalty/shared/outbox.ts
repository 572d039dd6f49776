import { AsyncLocalStorage } from "node:async_hooks"
import { type Db, insertingAll, sql, type Sql } from "../../../utils/sql"
import { CLAIM_MS, queueingInBulk } from "./bulk-outbox"
import type { LoyaltyEvent } from "./events"
import { isCustomer, isWaitingKey } from "./waiting-keys"

export type QueuedEvent = LoyaltyEvent & { sequence: number }

export interface NamedEvent {
  name: string
  data: object
}

export interface EventSource {
  /** Names one run of one workflow step. */
  step_key: string
  /** The step's events are not sent until this time, or until they are released. */
  held_until: Date | null
}

/** The running step. It is kept in async context, since any ledger write can queue an event. */
export const eventSource = new AsyncLocalStorage<EventSource>()

const BULK_WORK: EventSource = { step_key: "bulk", held_until: null }

/** The events of this work wait in the bulk outbox, and are sent at the lowest priority. */
export function asBulkWork<Result>(work: () => Result): Result {
  return eventSource.run(BULK_WORK, work)
}

export function isBulkWork(): boolean {
  return eventSource.getStore() === BULK_WORK
}

/**
 * Queues events in the transaction that causes them, so that neither exists without the other. A
 * waiting account has none, since a subscriber would look for its customer.
 */
export function queueing(...events: LoyaltyEvent[]): Sql {
  if (isBulkWork()) {
    return queueingInBulk(events.filter(({ data }) => !isWaitingKey(data.customer_id)))
  }
  return sql`${inserting(events)} where ${isCustomer(sql`data ->> 'customer_id'`)}`
}

function inserting(events: readonly NamedEvent[]): Sql {
  const source = eventSource.getStore()
  const rows = events.map(({ name, data }) => ({ name, data, ...source }))
  return insertingAll("loyalty_outbox", rows)
}

/**
 * Events that wait for the bus. An event that is claimed but never confirmed is handed out again.
 */
export class Outbox {
  constructor(private readonly db: Db) {}

  async claim(limit: number, now: Date): Promise<QueuedEvent[]> {
    const events = await this.db.rows<QueuedEvent>(sql`
      with due as materialized (
        select sequence from loyalty_outbox
        where coalesce(greatest(claimed_until, held_until) <= ${now}, true)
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

  /** For events whose cause is stored by another module. */
  async add(events: readonly NamedEvent[]): Promise<void> {
    if (events.length > 0) {
      await this.db.run(inserting(events))
    }
  }

  /** The events of a step that no sender has taken yet. */
  waiting(stepKey: string): Promise<LoyaltyEvent[]> {
    return this.db.rows(sql`
      select name, data from loyalty_outbox where step_key = ${stepKey} and claimed_until is null`)
  }

  async release(stepKey: string): Promise<void> {
    await this.db.run(sql`update loyalty_outbox set held_until = null where step_key = ${stepKey}`)
  }

  /** Drops an undone step's events, except those about expired points, which stay expired. */
  async discard(stepKey: string): Promise<LoyaltyEvent[]> {
    return this.db.rows(sql`
      delete from loyalty_outbox
      where step_key = ${stepKey} and data->>'type' is distinct from 'expire' returning name, data`)
  }
}
