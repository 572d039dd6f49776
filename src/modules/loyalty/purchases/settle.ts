import { firstOrderKey, inherited, needsFirstOrder } from "../../../core/offers/offer-terms"
import { isFormat1, isSameOrder } from "../../../core/orders/format-1"
import { orderResultOf } from "../../../core/orders/order-result"
import { type Db, sql } from "../../../utils/sql"
import { Ledger } from "../ledger/ledger"
import { currentProgram } from "../shared/programs"
import { lockOffersOf, referrersIn } from "./purchase-awards"
import { type Facts, findRecord, type PurchaseRecord, StalePurchase } from "./records"
import { type Circumstances, type OpenLedgers, Settlement } from "./settlement"

export type { Circumstances }

/** Brings the ledger in line with a purchase's new facts, by writing only the difference. */
export function settle(
  outer: Db,
  before: PurchaseRecord,
  facts: Facts,
  circumstances: Circumstances
): Promise<PurchaseRecord> {
  // After a merge the next try locks other accounts, which it must not do while it holds these.
  return outer.attempt(async (db) => {
    const { now, actor_id } = circumstances
    const customers = [before.customer_id, before.spender_id, facts.customer_id]
    const referrers = referrersIn(before.offers, facts.offers)
    const ledgers = await openLedgers(db, [...customers, ...referrers], now)
    await checkFresh(db, before)
    const isUntouched = keepsOldResult(before, facts)
    const heir = isUntouched ? undefined : await nextFirstOrder(db, before, facts)
    await lockOffersOf(db, before.payment, before.offers, facts.offers, heir?.offers)
    const policy = await currentProgram(db)

    const record = { ...before, buyer_id: facts.buyer_id ?? before.buyer_id }
    const settlement = new Settlement(db, ledgers, policy, record, circumstances)
    const after = await (isUntouched ? settlement.releaseOnly() : settlement.apply(facts))
    if (heir && before.offers && !(await hasFirstOrderAward(db, heir))) {
      const offers = inherited(before.offers, heir.offers, {
        at: heir.occurred_at,
        time_zone: heir.terms.time_zone,
        currency_code: heir.state.currency.code,
        sales_channel_id: heir.sales_channel_id,
      })
      await new Settlement(db, ledgers, policy, heir, { now, actor_id }).apply({ ...heir, offers })
    }
    return after
  })
}

/** Locks accounts in the order of their ids. */
export async function openLedgers(
  db: Db,
  customerIds: (string | null)[],
  now: Date
): Promise<OpenLedgers> {
  const ledgers = new Map<string | null, Ledger>()
  for (const id of new Set(customerIds.filter((it) => it !== null).sort())) {
    ledgers.set(id, await Ledger.open(db, id, now))
  }
  return ledgers
}

async function checkFresh(db: Db, { id, order_id, revision }: PurchaseRecord): Promise<void> {
  const stored = await db.row<{ revision: number }>(sql`
    select revision from loyalty_purchase
    where ${order_id ? sql`order_id = ${order_id}` : sql`id = ${id}`} for update`)
  if ((stored?.revision ?? 0) !== revision) {
    throw new StalePurchase(order_id ?? id)
  }
}

/** Format 1 did not record write-offs, so a new one shows only in when the order became paid. */
function keepsOldResult(before: PurchaseRecord, { customer_id, state, paid_at }: Facts): boolean {
  return (
    before.revision > 0 &&
    isFormat1(before.state) &&
    before.customer_id === customer_id &&
    isSameOrder(before.state, state) &&
    !(before.paid_at === null && paid_at !== null && paid_at > before.updated_at)
  )
}

/** The purchase that becomes the customer's first order, if these facts undo the current first. */
async function nextFirstOrder(
  db: Db,
  { id, customer_id, offers, bought }: PurchaseRecord,
  facts: Facts
): Promise<PurchaseRecord | undefined> {
  const wasFirst = bought && offers?.offer_terms.some(needsFirstOrder)
  if (
    !wasFirst ||
    (facts.customer_id === customer_id && orderResultOf(facts.state).lines.length > 0)
  ) {
    return undefined
  }
  return findRecord(
    db,
    sql`customer_id = ${customer_id} and bought and id <> ${id}
      order by occurred_at, id limit 1 for update`
  )
}

/** An award that could not be taken back, such as a used voucher, is not paid a second time. */
async function hasFirstOrderAward(db: Db, { customer_id }: PurchaseRecord): Promise<boolean> {
  const key = firstOrderKey(customer_id ?? "")
  return !!(await db.row(
    sql`select id from loyalty_award where key = ${key} and times > 0 limit 1`
  ))
}
