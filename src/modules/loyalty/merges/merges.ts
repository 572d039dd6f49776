import { generateEntityId } from "@medusajs/framework/utils"
import { LIMITS, tooManyPoints } from "../../../core/limits"
import { refused } from "../../../utils/errors"
import { columnsAndValues, type Db, identifier, sql } from "../../../utils/sql"
import { type Account, Accounts } from "../accounts/accounts"
import type { Ledger } from "../ledger/ledger"
import { recountAwards } from "../offers/award-rows"
import { openLedgers } from "../purchases/settle"
import { stateSql } from "../rewards/voucher-rows"
import { LoyaltyEvents } from "../shared/events"
import { queueing } from "../shared/outbox"
import { moveAwards, separateAwards } from "./move-awards"
import { moveProfile } from "./move-profile"
import { lockPurchases, movePurchases } from "./move-purchases"

export interface MergeRequest {
  /** The account that is kept. */
  customer_id: string
  from_customer_ids: string[]
  actor_id?: string | null
  dry_run?: boolean
}

/** What a merge brought to the account that was kept. */
export interface Moved {
  /** Below zero for a debt. */
  points: number
  pending_points: number
  purchases: number
  /** Those that can still be used. */
  vouchers: number
}

export interface Merged {
  account: Account
  moved: Moved
}

/** The tables whose rows only change their owner. A running checkout's hold is among them. */
const OWNED = [
  "loyalty_hold",
  "loyalty_redemption",
  "loyalty_voucher",
  "loyalty_stamp",
  "loyalty_imported_standing",
]

/** Moves everything from some accounts to another. An emptied account can be used again. */
export class Merges {
  constructor(private readonly db: Db) {}

  /** Those of these accounts that have something to move. */
  async filled(customerIds: string[]): Promise<string[]> {
    const theirs = sql`customer_id = account.customer_id`
    const rows = await this.db.rows<{ customer_id: string }>(sql`
      select customer_id from loyalty_account account
      where customer_id = any(${customerIds}) and (
        balance <> 0 or held <> 0 or shortfall <> 0
        or not exists (select from loyalty_merge where from_customer_id = account.customer_id)
        or exists (select from loyalty_purchase where ${theirs})
        or exists (
          select from loyalty_purchase
          where spender_id = account.customer_id and spender_id is distinct from customer_id
        )
        or exists (select from loyalty_redemption where ${theirs})
        or exists (select from loyalty_award where ${theirs})
        or exists (select from loyalty_imported_standing where ${theirs})
        or exists (select from loyalty_profile where ${theirs} and birthday is not null)
      )`)
    return rows.map((row) => row.customer_id)
  }

  /** A dry run does the same in a transaction that is rolled back. */
  merge(request: MergeRequest, now: Date): Promise<Merged> {
    const { customer_id, from_customer_ids, actor_id = null, dry_run } = request
    const work = async (db: Db): Promise<Merged> => {
      const ledgers = await openLedgers(db, [customer_id, ...from_customer_ids], now)
      const into = ledgers.get(customer_id) as Ledger
      const moved: Moved = { points: 0, pending_points: 0, purchases: 0, vouchers: 0 }
      for (const id of await new Merges(db).filled(from_customer_ids)) {
        const own = await mergeAccount(db, ledgers.get(id) as Ledger, into, actor_id)
        for (const field of Object.keys(moved) as (keyof Moved)[]) {
          moved[field] += own[field]
        }
      }
      return { account: await new Accounts(db).read(customer_id, now), moved }
    }
    return dry_run ? this.db.rolledBack(work) : this.db.transaction(work)
  }
}

/** The caller holds both accounts' locks. Purchases are locked next, and offers last. */
async function mergeAccount(
  db: Db,
  from: Ledger,
  into: Ledger,
  actor_id: string | null
): Promise<Moved> {
  const { now } = into
  const [from_customer_id, customer_id] = [from.customerId, into.customerId]
  if (from.available + into.available > LIMITS.points) {
    throw refused(tooManyPoints(from.available + into.available))
  }
  const purchaseIds = await lockPurchases(db, from_customer_id)
  const toRecount = await separateAwards(db, from, into)
  const { points, pending_points } = await new Accounts(db).read(from_customer_id, now)
  const counts = await db.one<Pick<Moved, "purchases" | "vouchers">>(sql`
    select (select count(*) from loyalty_purchase where customer_id = ${from_customer_id}) as purchases,
      (
        select count(*) from loyalty_voucher voucher
        where customer_id = ${from_customer_id} and ${stateSql(now)} in ('available', 'active')
      ) as vouchers`)
  const moved = { points, pending_points, ...counts }

  const id = generateEntityId(undefined, "lmrg")
  await into.absorb(from, { type: "adjust", reference: "merge", reference_id: id, actor_id })
  await moveAwards(db, from_customer_id, customer_id)
  await movePurchases(db, purchaseIds, from_customer_id, customer_id, now)
  for (const table of OWNED) {
    await db.run(sql`
      update ${identifier(table)} set customer_id = ${customer_id} where customer_id = ${from_customer_id}`)
  }
  for (const purchaseId of toRecount) {
    await recountAwards(db, purchaseId)
  }
  await moveProfile(db, from_customer_id, customer_id)

  const row = { id, from_customer_id, customer_id, ...moved, actor_id, created_at: now }
  const data = { merge_id: id, customer_id, from_customer_id, points }
  await db.run(sql`
    with event as (${queueing({ name: LoyaltyEvents.ACCOUNTS_MERGED, data })})
    insert into loyalty_merge ${columnsAndValues(row)}`)
  return moved
}
