import { quickId } from "../../../utils/ids"
import { assignments, columnsAndValues, type Db, sql, type Sql } from "../../../utils/sql"
import { type LoyaltyEvent, LoyaltyEvents } from "../shared/events"
import { queueing } from "../shared/outbox"
import { queueingEmails } from "../shared/queue-emails"
import { isWaitingKey } from "../shared/waiting-keys"
import type { Cause, Entry, Movement } from "./entries"

/** Always: `balance` = the entries' points = the lots' remaining points + `held` - `debt`. */
export interface AccountRow {
  id: string
  customer_id: string
  balance: number
  /** Points taken out of their lots for checkouts that are running. */
  held: number
  /** Points taken that no lot covered. Any credit repays it. */
  debt: number
  /** Points not taken, where balances may not be negative. Points that come back repay it. */
  shortfall: number
  last_active_at: Date | null
}

/** Locks a customer's account until the transaction ends, and opens one if there is none. */
export async function lockAccount(db: Db, customerId: string, now: Date): Promise<AccountRow> {
  const id = quickId("lacc")
  const row = { id, customer_id: customerId, created_at: now, updated_at: now }
  const account = await db.one<AccountRow>(sql`
    insert into loyalty_account ${columnsAndValues(row)}
    on conflict (customer_id) do update set updated_at = excluded.updated_at
    returning id, customer_id, balance, held, debt, shortfall, last_active_at`)
  if (account.id === id) {
    const data = { account_id: id, customer_id: customerId }
    await db.run(queueing({ name: LoyaltyEvents.ACCOUNT_OPENED, data }))
  }
  return account
}

export function saving({ id, balance, held, debt, shortfall, last_active_at }: AccountRow): Sql {
  const changes = assignments({ balance, held, debt, shortfall, last_active_at })
  return sql`update loyalty_account set ${changes} where id = ${id}`
}

/** Applies a movement to a locked account, and returns what must be written for it. */
export function applyMovement(
  account: AccountRow,
  { points, shortfall = 0, waived = 0 }: Movement,
  cause: Cause,
  now: Date
): { entry: Entry; row: object; event: LoyaltyEvent } {
  account.balance += points
  account.shortfall += shortfall

  const id = quickId("lent")
  const announced = {
    customer_id: account.customer_id,
    type: cause.type,
    points: points || 0,
    balance_after: account.balance,
    order_id: cause.order_id ?? null,
    purchase_id: cause.purchase_id ?? null,
  }
  const entry: Entry = {
    id,
    ...announced,
    shortfall: shortfall || 0,
    waived,
    reference: cause.reference ?? null,
    reference_id: cause.reference_id ?? null,
    reason: cause.reason ?? null,
    note: cause.note ?? null,
    actor_id: cause.actor_id ?? null,
    occurred_at: cause.occurred_at ?? now,
    created_at: now,
  }
  return {
    entry,
    row: { ...entry, updated_at: now, idempotency_key: cause.idempotency_key ?? id },
    event: { name: LoyaltyEvents.BALANCE_CHANGED, data: { entry_id: id, ...announced } },
  }
}

/** Applies a movement to a locked account, and writes it with its entry, its event and any new lot. */
export async function appendEntry(
  db: Db,
  account: AccountRow,
  movement: Movement,
  cause: Cause,
  now: Date,
  lot?: Sql
): Promise<Entry> {
  const { entry, row, event } = applyMovement(account, movement, cause, now)
  const announcing = entry.points === 0 ? sql`` : sql`, event as (${queueing(event)})`
  await db.run(sql`
    with account as (${saving(account)}) ${announcing} ${lot ? sql`, lot as (${lot})` : sql``}
    insert into loyalty_entry ${columnsAndValues(row)}`)
  // An import asks for its own emails.
  const isNews = entry.points > 0 && entry.type !== "restore" && entry.reference !== "import"
  if (isNews && isWaitingKey(entry.customer_id)) {
    await db.run(queueingEmails([entry.customer_id], entry.occurred_at, now))
  }
  return entry
}
