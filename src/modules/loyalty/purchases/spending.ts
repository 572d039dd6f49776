import { decimal } from "../../../core/decimal"
import type { Backing } from "../../../core/offers/backing"
import type { Spend } from "../../../core/tiers/window"
import type { Change, TimeSpan } from "../../../utils/changes"
import { type Db, sql } from "../../../utils/sql"
import { importedSpends } from "../accounts/imported-standings"
import { isOutstanding } from "./outstanding"

interface SpendRow extends Omit<Spend, "amount"> {
  customer_id: string
  amount: string
}

export type OutstandingSpend = Spend & Backing & { id: string }

const TAKES_PART = sql`terms -> 'barred' is null`
const TIER_SPEND = sql`spend - uncounted_spend`

/** What purchases count for towards tiers. */
export class Spending {
  constructor(private readonly db: Db) {}

  /** By customer, the purchases since `since`. If that is null, one sum for each currency, and any imported spend. */
  async of(
    customerIds: string[],
    since: Date | null,
    exceptPurchaseIds: string[] = []
  ): Promise<Map<string, Spend[]>> {
    const source = sql`
      loyalty_purchase where customer_id = any(${customerIds}) and id <> all(${exceptPurchaseIds})
        and ${TAKES_PART}`
    const rows = await this.db.rows<SpendRow>(
      since
        ? sql`select customer_id, currency_code, ${TIER_SPEND} as amount, occurred_at
            from ${source} and occurred_at >= ${since}`
        : sql`select customer_id, currency_code, sum(${TIER_SPEND}) as amount,
              min(occurred_at) as occurred_at
            from ${source} group by customer_id, currency_code
            union all select * from ${importedSpends(customerIds)} imported`
    )
    const spends = new Map(customerIds.map((id): [string, Spend[]] => [id, []]))
    for (const { customer_id, amount, ...row } of rows) {
      spends.get(customer_id)?.push({ ...row, amount: decimal(amount) })
    }
    return spends
  }

  /** A customer's purchases that count as spend, but are unpaid or pending. */
  async outstanding(customerId: string, now: Date): Promise<OutstandingSpend[]> {
    const rows = await this.db.rows<Omit<OutstandingSpend, "amount"> & { amount: string }>(sql`
      select id, currency_code, ${TIER_SPEND} as amount, occurred_at, release_at, paid_at is not null as paid
      from loyalty_purchase purchase
      where customer_id = ${customerId} and spend > 0 and ${TAKES_PART} and ${isOutstanding(now)}`)
    return rows.map((row) => ({ ...row, amount: decimal(row.amount) }))
  }

  /**
   * The purchases that changed in a time span, sorted by id, each with its past and present owners.
   */
  changed(
    { $gte, $lte }: TimeSpan,
    afterId: string,
    limit: number
  ): Promise<(Change & { customer_ids: string[] })[]> {
    return this.db.rows(sql`
      select id, id as subject_id, updated_at as at,
        array_remove(former_customer_ids || customer_id, null) as customer_ids
      from loyalty_purchase
      where updated_at between ${$gte} and ${$lte} and id > ${afterId}
      order by id limit ${limit}`)
  }
}
