import { type Decimal, decimal, toText } from "../../../core/decimal"
import type { Backing } from "../../../core/offers/backing"
import type { Stamp } from "../../../core/offers/plan"
import { type Db, insertingAll, sql } from "../../../utils/sql"
import { isOutstanding } from "../spend"

/** What is on one of a customer's cards: its stamps, less what its awards have taken. */
export interface Filled {
  offer_id: string
  card: string
  amount: Decimal
}

/** As if one purchase, if it is named, had never been made. */
export async function filledCards(
  db: Db,
  customerId: string,
  exceptPurchaseId = ""
): Promise<Filled[]> {
  const theirs = sql`customer_id = ${customerId} and purchase_id <> ${exceptPurchaseId}`
  const rows = await db.rows<Omit<Filled, "amount"> & { amount: string }>(sql`
    select offer_id, card, sum(amount) as amount from (
      select offer_id, card, amount from loyalty_stamp where ${theirs}
      union all
      select offer_id, key, -times * step from loyalty_award where ${theirs} and step > 0
    ) movements group by offer_id, card`)
  return rows.map((row) => ({ ...row, amount: decimal(row.amount) }))
}

export function filledOn(cards: readonly Filled[], offerId: string, card: string): Decimal {
  return cards.find((it) => it.offer_id === offerId && it.card === card)?.amount ?? 0n
}

/** Takes a purchase's stamps off their cards, and answers with them. */
export async function removeStamps(db: Db, purchaseId: string): Promise<Stamp[]> {
  const rows = await db.rows<Omit<Stamp, "amount"> & { amount: string }>(sql`
    delete from loyalty_stamp where purchase_id = ${purchaseId} returning offer_id, card, amount`)
  return rows.map((row) => ({ ...row, amount: decimal(row.amount) }))
}

export async function addStamps(
  db: Db,
  owner: { purchase_id: string; customer_id: string },
  stamps: readonly Stamp[]
): Promise<void> {
  const rows = stamps.map((stamp) => ({ ...stamp, ...owner, amount: toText(stamp.amount) }))
  if (rows.length > 0) {
    await db.run(insertingAll("loyalty_stamp", rows))
  }
}

/** A customer's other orders on a card that are unpaid or pending, with what each has left on it. */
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
