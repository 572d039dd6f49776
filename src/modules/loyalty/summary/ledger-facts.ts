import type { Basis } from "../../../core/reports/statement"
import { BALANCES, EXPIRING, IMPORTED, PENDING } from "../../../core/reports/totals"
import { sql, type Sql } from "../../../utils/sql"
import { DATED_BY } from "../ledger/entries"
import { fact, type Scope } from "./fact"

/**
 * The entries by type, and how each changes the number of balances above zero and the sum of those
 * below. With `now`, points have occurred to expire when they end, whether or not a sweep has run.
 */
export function ledgerFacts(basis: Basis, scope: Scope, now: Date | null): Sql {
  const theirs = scope(sql`customer_id`)
  const unswept = sql`
    union all
    select customer_id, 'expire', -remaining, expires_at from loyalty_lot
    where ${theirs} and remaining > 0 and expires_at <= ${now}`
  return sql`
    with move as not materialized (
      select customer_id, type || case reference when 'import' then ${IMPORTED} else '' end as kind,
        points, ${DATED_BY[basis]} as at
      from loyalty_entry where ${theirs}
      ${basis === "occurred" && now ? unswept : sql``}
    ), step as (
      select customer_id, at, sum(points) as points,
        sum(sum(points)) over (partition by customer_id order by at) as balance
      from move group by customer_id, at
    )
    select ${fact({ subject: sql`kind`, at: sql`at`, count: sql`1`, points: sql`points` })} from move
    union all
    select ${fact({
      subject: BALANCES,
      at: sql`at`,
      customers: sql`(balance > 0)::int - (balance - points > 0)::int`,
      points: sql`least(balance, 0) - least(balance - points, 0)`,
    })}
    from step where balance <= 0 or balance - points <= 0`
}

/** The points that will expire, with each customer at their first, and those that are pending. */
export function upcomingFacts(scope: Scope, now: Date | null): Sql {
  const theirs = scope(sql`customer_id`)
  const pending = (points: Sql): Sql => fact({ subject: PENDING, at: sql`to_timestamp(0)`, points })
  return sql`
    select ${fact({
      subject: EXPIRING,
      at: sql`expires_at`,
      customers: sql`(row_number() over (partition by customer_id order by expires_at) = 1)::int`,
      points: sql`remaining`,
    })}
    from loyalty_lot
    where ${theirs} and remaining > 0 and expires_at > ${now ?? sql`'-infinity'`}
    union all
    select ${pending(sql`pending_points - award_pending_points`)}
    from loyalty_purchase where ${theirs} and customer_id is not null and pending_points > 0
    union all
    select ${pending(sql`pending_points`)} from loyalty_award where ${theirs} and given < times`
}
