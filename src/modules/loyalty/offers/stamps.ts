import { decimal, type Decimal, toText } from "../../../core/decimal"
import type { Stamp } from "../../../core/offers/plan-awards"
import { type Db, insertingAll, sql } from "../../../utils/sql"

/** What is on one of a customer's cards: its stamps, less what its awards have taken. */
export interface Filled {
  offer_id: string
  card: string
  amount: Decimal
}

/** A customer's stamp cards, leaving out the stamps and awards of `exceptPurchaseId`. */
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

/** Takes a purchase's stamps off their cards, and returns them. */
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
