import type { PastPurchase } from "../../../core/reports/simulation"
import type { Basis } from "../../../core/reports/statement"
import { parseWithDecimals } from "../../../utils/decimal-json"
import { allOf, type Db, sql } from "../../../utils/sql"
import type { EntryType } from "../../../wire/points"
import { type Account, readAccounts } from "../accounts/accounts"
import { Profiles } from "../accounts/profiles"
import type { StagedRow } from "../imports/records"
import { DATED_BY, type Entry, ENTRY_COLUMNS } from "../ledger/entries"
import { isCustomer } from "../shared/waiting-keys"

const PAGE = 500

export interface ListedAccount extends Account {
  /** The latest expiry date of the account's points. Null unless all have a fixed date. */
  expires_at: Date | null
  birthday: string | null
}

export interface EntrySpan {
  customer_id?: string
  type?: EntryType
  from?: Date
  to?: Date
  basis?: Basis
}

/** Whole tables, a page at a time. No connection is held between two pages. */
export class Scans {
  constructor(private readonly db: Db) {}

  async *accounts(now: Date): AsyncGenerator<ListedAccount[]> {
    const pages = paged<Pick<ListedAccount, "customer_id" | "expires_at">>((last) =>
      this.db.rows(sql`
        select customer_id, (
          select max(expires_at) from loyalty_lot lot
          where lot.customer_id = account.customer_id and remaining > 0
          having bool_and(expires_at is not null and rolling_days is null) and max(expires_at) > ${now}
        ) as expires_at
        from loyalty_account account where customer_id > ${last?.customer_id ?? ""} and ${isCustomer()}
        order by customer_id limit ${PAGE}`)
    )
    for await (const page of pages) {
      const ids = page.map((row) => row.customer_id)
      const birthdays = await new Profiles(this.db).birthdays(ids)
      const accounts = new Map(
        (await readAccounts(this.db, ids, now)).map((it) => [it.customer_id, it])
      )
      yield page.flatMap((row) => {
        const account = accounts.get(row.customer_id)
        return account
          ? { ...account, ...row, birthday: birthdays.get(row.customer_id) ?? null }
          : []
      })
    }
  }

  /** Entries sorted by customer, and then in the order they were written. */
  entries({ customer_id, type, from, to, basis = "occurred" }: EntrySpan): AsyncGenerator<Entry[]> {
    return paged<Entry & { sequence: number }>((last) =>
      this.db.rows(sql`
        select ${ENTRY_COLUMNS}, sequence from loyalty_entry
        where ${allOf(
          last && sql`(customer_id, sequence) > (${last.customer_id}, ${last.sequence})`,
          customer_id && sql`customer_id = ${customer_id}`,
          type && sql`type = ${type}`,
          from && sql`${DATED_BY[basis]} >= ${from}`,
          to && sql`${DATED_BY[basis]} < ${to}`
        )}
        order by customer_id, sequence limit ${PAGE}`)
    )
  }

  /** The rows that an import left out. A deleted customer's row has no cells. */
  importProblems(importId: string): AsyncGenerator<StagedRow[]> {
    return paged<StagedRow>((last) =>
      this.db.rows(sql`
        select position, row, coalesce(cells, '{}') as cells, problem from loyalty_import_row
        where import_id = ${importId} and problem is not null and position > ${last?.position ?? 0}
        order by position limit ${PAGE}`)
    )
  }

  /** The purchases of registered customers before `before`, sorted by customer, oldest first. */
  async *purchases(before: Date | null): AsyncGenerator<PastPurchase[]> {
    const pages = paged<Omit<PastPurchase, "state"> & { state: string }>((last) =>
      this.db.rows(sql`
        select id, order_id, customer_id, occurred_at, sales_channel_id, state::text
        from loyalty_purchase
        where ${allOf(
          sql`customer_id >= ${last?.customer_id ?? ""}`,
          isCustomer(),
          last &&
            sql`(customer_id, occurred_at, id) > (${last.customer_id}, ${last.occurred_at}, ${last.id})`,
          before && sql`occurred_at < ${before}`
        )}
        order by customer_id, occurred_at, id limit ${PAGE}`)
    )
    for await (const page of pages) {
      yield page.map((row) => ({ ...row, state: parseWithDecimals(row.state) }))
    }
  }

  /** Those of some customers who have no purchase before `before`. */
  async withoutPurchases(customerIds: string[], before: Date | null): Promise<string[]> {
    const rows = await this.db.rows<{ id: string }>(sql`
      select id from unnest(${customerIds}::text[]) as asked (id) where not exists (
        select from loyalty_purchase
        where ${allOf(sql`customer_id = asked.id`, before && sql`occurred_at < ${before}`)}
      )`)
    return rows.map(({ id }) => id)
  }
}

async function* paged<Row>(
  after: (last: Row | undefined) => Promise<Row[]>
): AsyncGenerator<Row[]> {
  for (let page = await after(undefined); page.length > 0; page = await after(page.at(-1))) {
    yield page
  }
}
