import { type Decimal, toNumber } from "../../../core/decimal"
import { type Db, sql } from "../../../utils/sql"

/** What insights need of a guest's order that earns nothing, and so has no purchase. */
export interface GuestOrder {
  order_id: string
  /** Medusa's guest record, or the order's id if it has none. */
  customer_id: string
  currency_code: string
  occurred_at: Date
  spend: Decimal
  /** Whether it still counts as an order. */
  counts: boolean
}

export class GuestOrders {
  constructor(private readonly db: Db) {}

  /** An order from before the install is added only by a backfill. */
  async save(order: GuestOrder, { backfilled }: { backfilled: boolean }): Promise<void> {
    const { order_id, customer_id, currency_code, occurred_at, spend, counts } = order
    await this.db.run(sql`
      insert into loyalty_guest_order (order_id, customer_id, currency_code, occurred_at, spend, counts)
      select ${order_id}, ${customer_id}, ${currency_code}, ${occurred_at}::timestamptz,
        ${toNumber(spend)}::numeric, ${counts}::boolean
      where not exists (select from loyalty_purchase where order_id = ${order_id}) and (
        ${backfilled} or exists (select from loyalty_guest_order where order_id = ${order_id})
        or ${occurred_at} >= coalesce((select min(effective_at) from loyalty_program), '-infinity')
      )
      on conflict (order_id) do update
      set customer_id = excluded.customer_id, spend = excluded.spend, counts = excluded.counts`)
  }

  async has(orderId: string): Promise<boolean> {
    return !!(await this.db.row(sql`select from loyalty_guest_order where order_id = ${orderId}`))
  }

  async forget(orderId: string): Promise<void> {
    await this.db.run(sql`delete from loyalty_guest_order where order_id = ${orderId}`)
  }
}
