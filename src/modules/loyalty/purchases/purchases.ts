import { allOf, type Db, type Page, type Paging, sql } from "../../../utils/sql"
import type { Purchase } from "../../../wire/points"
import {
  type Facts,
  findRecord,
  purchaseOf,
  type PurchaseRecord,
  RECORD_COLUMNS,
  recordOf,
  type RecordRow,
  requireRecord,
  untilFresh,
} from "./records"
import { type Circumstances, settle } from "./settle"

export interface PurchaseFilter {
  customer_id?: string
  order_id?: string
  external_id?: string
}

export class Purchases {
  constructor(private readonly db: Db) {}

  async retrieve(id: string): Promise<PurchaseRecord> {
    return requireRecord(this.db, id)
  }

  findByOrder(orderId: string): Promise<PurchaseRecord | undefined> {
    return findRecord(this.db, sql`order_id = ${orderId}`)
  }

  /**
   * Writes the difference between a record and new facts. Read the record before the facts: if it
   * has changed since, this throws `StalePurchase`, so older facts never overwrite newer ones.
   */
  settle(before: PurchaseRecord, facts: Facts, when: Circumstances): Promise<PurchaseRecord> {
    return settle(this.db, before, facts, when)
  }

  /** When each order was last reconciled. Orders without a purchase are left out. */
  async reconciledAt(orderIds: string[]): Promise<Map<string, Date>> {
    const rows = await this.db.rows<{ order_id: string; updated_at: Date }>(sql`
      select order_id, updated_at from loyalty_purchase where order_id = any(${orderIds})`)
    return new Map(rows.map((row) => [row.order_id, row.updated_at]))
  }

  async list(filter: PurchaseFilter, paging: Paging): Promise<Page<Purchase>> {
    const conditions = allOf(
      filter.customer_id && sql`customer_id = ${filter.customer_id}`,
      filter.order_id && sql`order_id = ${filter.order_id}`,
      filter.external_id && sql`external_id = ${filter.external_id}`
    )
    const { rows, count } = await this.db.page<RecordRow>(
      {
        columns: sql`${RECORD_COLUMNS}, earned_points as all_points`,
        source: sql`loyalty_purchase where ${conditions}`,
        tieBreak: "id",
      },
      { ...paging, order: paging.order?.replace("earned_points", "all_points") ?? "-occurred_at" }
    )
    return { rows: rows.map(recordOf).map(purchaseOf), count }
  }

  /** The ids of purchases whose pending points are due, other than those given. */
  async dueForRelease(now: Date, limit: number, except: string[] = []): Promise<string[]> {
    const due = await this.db.rows<{ id: string }>(sql`
      select id from (
        select id, release_at from loyalty_purchase
        where pending_points > 0 and pending_points > award_pending_points
        union
        select id, (part ->> 'release_at')::timestamptz
        from loyalty_purchase, jsonb_array_elements(paid_parts) part
        where pending_points > 0 and paid_parts <> '[]' and pending_points > award_pending_points
          and (part ->> 'points')::bigint > earned_points - award_points
        union
        select purchase_id, release_at from loyalty_award
        where given < times and purchase_id is not null
      ) pending
      where release_at <= ${now} and id <> all(${except})
      order by release_at limit ${limit}`)
    return due.map(({ id }) => id)
  }

  /** Returns the points released. */
  release(id: string, now: Date): Promise<number> {
    return untilFresh(async () => {
      const before = await findRecord(
        this.db,
        sql`id = ${id} and (pending_points > 0 or offers is not null)`
      )
      const pending = (record: PurchaseRecord): number => purchaseOf(record).pending_points
      return before ? pending(before) - pending(await settle(this.db, before, before, { now })) : 0
    })
  }
}
