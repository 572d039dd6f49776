import { decimal, type Decimal } from "../../../core/decimal"
import type { Backing } from "../../../core/offers/backing"
import type { Stamp } from "../../../core/offers/plan-awards"
import { type Db, sql, type Sql } from "../../../utils/sql"

/** Whether the purchase whose SQL alias is `purchase` is unpaid or pending. */
export function isOutstanding(now: Date): Sql {
  return sql`(paid_at is null or purchase.release_at > ${now})`
}

/** A customer's other unpaid or pending orders on a stamp card, each with its unused stamps. */
export async function outstandingStamps(
  db: Db,
  { offer_id, card }: Pick<Stamp, "offer_id" | "card">,
  { purchase_id, customer_id }: { purchase_id: string; customer_id: string },
  now: Date
): Promise<(Backing & { amount: Decimal })[]> {
  const rows = await db.rows<Backing & { amount: string }>(sql`
    select purchase.release_at, paid_at is not null as paid, amount - (
      select coalesce(sum(times * step), 0) from loyalty_award won
      where won.purchase_id = purchase.id and won.offer_id = stamp.offer_id
        and won.customer_id = stamp.customer_id
    ) as amount
    from loyalty_stamp stamp join loyalty_purchase purchase on purchase.id = purchase_id
    where stamp.customer_id = ${customer_id} and offer_id = ${offer_id} and card = ${card}
      and purchase_id <> ${purchase_id} and ${isOutstanding(now)}`)
  return rows.map((row) => ({ ...row, amount: decimal(row.amount) })).filter((it) => it.amount > 0n)
}
