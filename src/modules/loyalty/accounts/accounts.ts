import { allOf, type Db, type Page, type Paging, sql, type Sql } from "../../../utils/sql"
import type { Balance, EntryType } from "../../../wire/points"
import { type Entry, ENTRY_COLUMNS } from "../ledger/entries"
import { type EntrySubject, entrySubjects } from "./entry-subjects"
import { erase } from "./erasure"
import { storedData, type StoredRows } from "./stored-data"

export interface Account extends Omit<Balance, "claim_waiting" | "member"> {
  customer_id: string
  /** Points set aside for checkouts that are running. */
  held_points: number
  /** Points that could not be taken back, where balances may not be negative. */
  shortfall: number
}

export interface Ending {
  points: number
  /** Null for points that never expire. */
  expires_at: Date | null
  /** A purchase postpones it. */
  rolling: boolean
}

export interface EntryFilter {
  id?: string
  customer_id?: string
  order_id?: string
  type?: EntryType
  /** When they happened. `from` is included and `to` is not. */
  from?: Date
  to?: Date
  /** Leaves out entries that did not change the balance. */
  moved?: boolean
}

/** Reads balances and histories. Expired points are left out even before they are written off. */
export class Accounts {
  constructor(private readonly db: Db) {}

  async find(customerId: string, now: Date): Promise<Account | undefined> {
    return (await readAccounts(this.db, [customerId], now))[0]
  }

  /** A customer who has never had points has an empty account. */
  async read(customerId: string, now: Date): Promise<Account> {
    return (
      (await this.find(customerId, now)) ?? {
        customer_id: customerId,
        points: 0,
        pending_points: 0,
        next_expiry: null,
        held_points: 0,
        shortfall: 0,
      }
    )
  }

  /** The points that a cart may spend, including any that its own earlier checkout still holds. */
  async spendable(customerId: string, cartId: string | null, now: Date): Promise<number> {
    const account = await this.db.row<{ points: number }>(sql`
      select (${available(now)} + coalesce((
        select points from loyalty_hold hold
        where cart_id = ${cartId} and state = 'held' and hold.customer_id = account.customer_id
      ), 0)) as points
      from loyalty_account account where customer_id = ${customerId}`)
    return account?.points ?? 0
  }

  /** Newest first, in the order they were written, so that each balance follows from the next. */
  entries(filter: EntryFilter, paging: Paging): Promise<Page<Entry>> {
    const conditions = allOf(
      filter.id && sql`id = ${filter.id}`,
      filter.customer_id && sql`customer_id = ${filter.customer_id}`,
      filter.order_id &&
        sql`purchase_id = (select id from loyalty_purchase where order_id = ${filter.order_id})`,
      filter.type && sql`type = ${filter.type}`,
      filter.from && sql`occurred_at >= ${filter.from}`,
      filter.to && sql`occurred_at < ${filter.to}`,
      filter.moved && sql`points <> 0`
    )
    const source = sql`loyalty_entry where ${conditions}`
    return this.db.page({ columns: ENTRY_COLUMNS, source, tieBreak: "sequence" }, paging)
  }

  /** The points that can be spent, by when they end, soonest first. */
  endings(customerId: string, now: Date): Promise<Ending[]> {
    return this.db.rows(sql`
      select sum(remaining)::bigint as points, expires_at, rolling_days is not null as rolling
      from loyalty_lot
      where customer_id = ${customerId} and remaining > 0 and coalesce(expires_at > ${now}, true)
      group by 2, 3 order by 2, 3`)
  }

  subjectsOf(entryIds: string[]): Promise<EntrySubject[]> {
    return entrySubjects(this.db, entryIds)
  }

  storedData(customerIds: string[]): Promise<StoredRows> {
    return storedData(this.db, customerIds)
  }

  erase(customerIds: string[]): Promise<void> {
    return erase(this.db, customerIds)
  }
}

type AccountRecord = Omit<Account, "next_expiry"> & { expiring: number; expires_at: Date | null }

export async function readAccounts(db: Db, customerIds: string[], now: Date): Promise<Account[]> {
  const records = await db.rows<AccountRecord>(sql`
    select customer_id, ${available(now)} as points, held as held_points, shortfall,
      (
        select coalesce(sum(pending_points - award_pending_points), 0)::bigint
        from loyalty_purchase purchase
        where purchase.customer_id = account.customer_id and pending_points > 0
      ) + (
        select coalesce(sum(pending_points), 0)::bigint from loyalty_award award
        where award.customer_id = account.customer_id and given < times
      ) as pending_points,
      next.expiring, next.expires_at
    from loyalty_account account
    left join lateral (
      select sum(remaining)::bigint as expiring, expires_at from loyalty_lot lot
      where lot.customer_id = account.customer_id and remaining > 0 and expires_at > ${now}
      group by expires_at order by expires_at limit 1
    ) next on true
    where customer_id = any(${customerIds})`)
  return records.map(({ expiring, expires_at, ...account }) => ({
    ...account,
    next_expiry: expires_at && { points: expiring, expires_at: expires_at.toISOString() },
  }))
}

/** What the account whose SQL alias is `account` can spend. */
export function available(now: Date): Sql {
  return sql`balance - held - (
    select coalesce(sum(remaining), 0)::bigint from loyalty_lot lot
    where lot.customer_id = account.customer_id and remaining > 0 and expires_at <= ${now}
  )`
}
