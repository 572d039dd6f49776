import { decimal } from "../../../core/decimal"
import type { Backing } from "../../../core/offers/backing"
import { TIER_KEY } from "../../../core/offers/tier-awards"
import type { Spend } from "../../../core/tiers/window"
import type { Change, TimeSpan } from "../../../utils/changes"
import { type Db, sql, type Sql } from "../../../utils/sql"
import type { TierBasis } from "../../../wire/tiers"
import { importedSpends } from "../accounts/imported-standings"

interface SpendRow extends Omit<Spend, "amount"> {
  customer_id: string
  amount: string
}

export type OutstandingSpend = Spend & Backing & { id: string }

const AMOUNTS: Record<TierBasis, Sql> = {
  spend: sql`spend - uncounted_spend`,
  points: sql`earned_points + pending_points - uncounted_points`,
  orders: sql`(bought and not uncounted_order)::int`,
}

/**
 * The rows that count towards tiers: purchases and, by points, the awards that are no part of one of
 * the customer's own purchases. An award for reaching a tier would keep that tier, so it is left out.
 */
function counted(basis: TierBasis): Sql {
  const purchases = sql`
    select id, customer_id, ${basis === "spend" ? sql`currency_code` : sql`${basis}::text`} as currency_code,
      (${AMOUNTS[basis]})::numeric as amount, occurred_at, release_at, paid_at is not null as paid
    from loyalty_purchase where terms -> 'barred' is null`
  const awards = sql`
    select id, customer_id, 'points', points::numeric, created_at, release_at, not unpaid
    from loyalty_award won where key <> ${TIER_KEY} and not exists (
      select from loyalty_purchase where id = purchase_id and customer_id = won.customer_id
    )`
  return basis === "points" ? sql`(${purchases} union all ${awards}) it` : sql`(${purchases}) it`
}

/** What purchases count for towards tiers. */
export class Spending {
  constructor(private readonly db: Db) {}

  /**
   * By customer, what has counted since `since`. If that is null, one sum for each currency, and any
   * imported spend.
   */
  async of(
    customerIds: string[],
    since: Date | null,
    exceptIds: string[] = [],
    basis: TierBasis = "spend"
  ): Promise<Map<string, Spend[]>> {
    const source = sql`
      ${counted(basis)} where customer_id = any(${customerIds}) and id <> all(${exceptIds})`
    const imported = sql`union all select * from ${importedSpends(customerIds)} imported`
    const rows = await this.db.rows<SpendRow>(
      since
        ? sql`select customer_id, currency_code, amount, occurred_at
            from ${source} and occurred_at >= ${since}`
        : sql`select customer_id, currency_code, sum(amount) as amount,
              min(occurred_at) as occurred_at
            from ${source} group by customer_id, currency_code
            ${basis === "spend" ? imported : sql``}`
    )
    const spends = new Map(customerIds.map((id): [string, Spend[]] => [id, []]))
    for (const { customer_id, amount, ...row } of rows) {
      spends.get(customer_id)?.push({ ...row, amount: decimal(amount) })
    }
    return spends
  }

  /** What counts for a customer, but is unpaid or pending. */
  async outstanding(
    customerId: string,
    now: Date,
    basis: TierBasis = "spend"
  ): Promise<OutstandingSpend[]> {
    const rows = await this.db.rows<Omit<OutstandingSpend, "amount"> & { amount: string }>(sql`
      select id, currency_code, amount, occurred_at, release_at, paid from ${counted(basis)}
      where customer_id = ${customerId} and amount > 0 and (not paid or release_at > ${now})`)
    return rows.map((row) => ({ ...row, amount: decimal(row.amount) }))
  }

  /** What one purchase counts for. */
  async ofPurchase(id: string, basis: TierBasis): Promise<Spend[]> {
    const rows = await this.db.rows<Omit<SpendRow, "customer_id">>(sql`
      select currency_code, amount, occurred_at from ${counted(basis)} where id = ${id}`)
    return rows.map((row) => ({ ...row, amount: decimal(row.amount) }))
  }

  /**
   * The purchases that changed in a time span, sorted by id, each with its past and present owners
   * and any referrer.
   */
  changed(
    { $gte, $lte }: TimeSpan,
    afterId: string,
    limit: number
  ): Promise<(Change & { customer_ids: string[] })[]> {
    return this.db.rows(sql`
      select id, id as subject_id, updated_at as at,
        array_remove(former_customer_ids || customer_id, null) || array(
          select customer_id from loyalty_award
          where purchase_id = purchase.id and customer_id <> purchase.customer_id
        ) as customer_ids
      from loyalty_purchase purchase
      where updated_at between ${$gte} and ${$lte} and id > ${afterId}
      order by id limit ${limit}`)
  }
}
