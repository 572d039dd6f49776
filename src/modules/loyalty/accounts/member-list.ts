import {
  allOf,
  type Db,
  type IdCondition,
  type Page,
  type Paging,
  sql,
  type Sql,
} from "../../../utils/sql"
import { isCustomer } from "../shared/waiting-keys"
import { type Account, readAccounts } from "./accounts"

export interface ListedAccount extends Account {
  /** The time of the customer's latest purchase that was not cancelled. */
  last_active_at: Date | null
}

export interface MemberFilter {
  /** What other modules know: a search, a tier or a group. */
  customers?: IdCondition[]
  min_points?: number
  max_points?: number
  active_since?: Date
  /** It includes those who have never bought. */
  inactive_since?: Date
}

const COUNT_ALL = sql`select coalesce(sum(accounts), 0)::bigint as count from loyalty_account_count`

const SORTED_BY: Record<string, string> = { points: "balance", last_active_at: "recency" }

/** Filters, sorts and counts the customers' accounts. */
export class MemberList {
  constructor(private readonly db: Db) {}

  /** Whether a filter can name another module's table. */
  canJoin(table: string): Promise<boolean> {
    return this.db.hasTable(table)
  }

  async page(filter: MemberFilter, paging: Paging, now: Date): Promise<Page<ListedAccount>> {
    const { customers = [], min_points, max_points, active_since, inactive_since } = filter
    const conditions = [
      ...customers.map((holds) => holds(sql`account.customer_id`)),
      min_points !== undefined && sql`points >= ${min_points}`,
      max_points !== undefined && sql`points <= ${max_points}`,
      active_since && sql`last_active_at >= ${active_since}`,
      inactive_since && sql`(last_active_at < ${inactive_since} or last_active_at is null)`,
    ].filter(Boolean)

    const { rows, count } = await this.db.page<
      Pick<ListedAccount, "customer_id" | "last_active_at">
    >(
      {
        columns: sql`customer_id, last_active_at, coalesce(last_active_at, 'epoch') as recency`,
        source: sql`${accountsWithPoints(now)} where ${allOf(isCustomer(), ...conditions)}`,
        tieBreak: "id",
        counting: conditions.length === 0 ? COUNT_ALL : undefined,
      },
      { ...paging, order: paging.order?.replace(/\w+/, (field) => SORTED_BY[field] ?? field) }
    )
    const ids = rows.map((row) => row.customer_id)
    const accounts = await readAccounts(this.db, ids, now)
    const byId = new Map(accounts.map((account) => [account.customer_id, account]))
    return {
      rows: rows.flatMap(({ customer_id, last_active_at }) => {
        const account = byId.get(customer_id)
        return account ? { ...account, last_active_at } : []
      }),
      count,
    }
  }
}

/**
 * All accounts, as `account`, with the `points` that each can spend. Unlike `available`, it reads the
 * expired lots once for them all, and not at all if the statement does not use `points`.
 */
export function accountsWithPoints(now: Date): Sql {
  return sql`(
    select loyalty_account.*, balance - held - coalesce(expired, 0) as points
    from loyalty_account left join (
      select customer_id, sum(remaining)::bigint as expired from loyalty_lot
      where remaining > 0 and expires_at <= ${now} group by customer_id
    ) lots using (customer_id)
  ) account`
}
