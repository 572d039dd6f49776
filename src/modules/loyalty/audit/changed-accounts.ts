// Whatever moves points or vouchers locks its account by updating the row, so the row's `xmin` says
// which transaction last changed the account. Unlike a time, that also finds one that committed late.
import { type Db, sql } from "../../../utils/sql"

/** A point in the database's history. */
export interface Mark {
  at: string
  /** The id of the oldest transaction that was still running. */
  transaction: string
}

export interface AccountsPage {
  changed: string[]
  /** The last customer id of the page. Null if no page follows. */
  last: string | null
}

/** PostgreSQL compares the ids on rows in a circle of 2^32, so an older mark says nothing. */
const MAX_TRANSACTIONS = 1_000_000_000

/** Finds the accounts that changed. It needs no index or log, which would slow every purchase. */
export class ChangedAccounts {
  constructor(private readonly db: Db) {}

  async mark(now: Date): Promise<Mark> {
    const { transaction } = await this.db.one<Pick<Mark, "transaction">>(sql`
      select pg_snapshot_xmin(pg_current_snapshot())::text as transaction`)
    return { at: now.toISOString(), transaction }
  }

  /** Those of the next `size` accounts that changed since a mark, or all of them without one. */
  async page(since: Mark | null, after: string, size: number): Promise<AccountsPage> {
    // A store that was restored from a dump has new transaction ids, but keeps its times.
    const hasChanged = since
      ? sql`updated_at >= ${since.at}
        or age(xmin) <= age(${String(BigInt(since.transaction) % 2n ** 32n)}::xid)
        or pg_snapshot_xmax(pg_current_snapshot())::text::bigint - ${since.transaction}::bigint
          not between 0 and ${MAX_TRANSACTIONS}`
      : sql`true`
    return this.db.one(sql`
      select coalesce(array_agg(customer_id) filter (where has_changed), '{}') as changed,
        case when count(*) = ${size} then max(customer_id) end as last
      from (
        select customer_id, ${hasChanged} as has_changed from loyalty_account
        where customer_id > ${after} order by customer_id limit ${size}
      ) page`)
  }
}
