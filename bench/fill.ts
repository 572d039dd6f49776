import { withClient } from "../demo/sql-client"

const ENTRIES_PER_ACCOUNT = 10

/** Long ago, so that no sweep takes a filled row for a change. */
const THEN = "'2020-01-01'"

export function fillerId(n: number): string {
  return `cus_filler_${n}`
}

/** Makes a seeded store large, by SQL, since its routes would take an hour. */
export function fill(databaseUrl: string, accounts: number): Promise<unknown> {
  const people = `(select n, 'cus_filler_' || n as id from generate_series(1, ${accounts}) n) people`
  return withClient(databaseUrl, async (db) => {
    for (const part of [customers, ledgers, tiers]) await db.query(part(people))
    return db.query("vacuum analyze")
  })
}

/** Each has a paid order. */
function customers(people: string): string {
  return `
    insert into customer (id, email, has_account, created_at, updated_at)
      select id, id || '@example.com', true, ${THEN}, ${THEN} from ${people};
    insert into "order" (id, customer_id, currency_code, created_at, updated_at)
      select 'order_filler_' || n, id, 'usd', ${THEN}, ${THEN} from ${people};
    insert into order_transaction (id, order_id, currency_code, amount, raw_amount, created_at)
      select 'ordtrx_filler_' || n, 'order_filler_' || n, 'usd', 1, '{"value": "1"}', ${THEN}
      from ${people}`
}

/** Ten entries each, over the last 400 days, whose lots end in a year or two. */
function ledgers(people: string): string {
  const each = ENTRIES_PER_ACCOUNT
  const credits = `generate_series(1, ${each}) k, ${people}`
  return `
    insert into loyalty_account (id, customer_id, balance)
      select 'lacc_filler_' || n, id, ${each} * (1 + n % 97) from ${people};
    insert into loyalty_entry
        (id, customer_id, type, points, balance_after, idempotency_key, occurred_at)
      select id || '_' || k, id, 'adjust', 1 + n % 97, k * (1 + n % 97), id || '_' || k,
        now() - ((${each} - k) * 40 + n % 40) * interval '1 day'
      from ${credits} order by k, n;
    insert into loyalty_lot (id, customer_id, remaining, expires_at)
      select id || '_' || k, id, 1 + n % 97, now() + (365 + k * 30) * interval '1 day'
      from ${credits}`
}

/** Each has a purchase. That of every other one reaches the tier that the seeded shopper holds. */
function tiers(people: string): string {
  const copies = (table: string, changes: string): string => `
    insert into ${table}
      select copy.* from (select it as model from ${table} it limit 1) first, ${people},
        jsonb_populate_record(model, jsonb_build_object(
          'id', 'filler_' || n, 'customer_id', people.id, 'updated_at', ${THEN}${changes})) copy`
  const purchase = `, 'external_id', people.id, 'earned_points', 0, 'spend', 40 + n % 2 * 500`
  return `
    ${copies("loyalty_purchase", purchase)};
    ${copies("tier_membership", "")} where n % 2 = 1;
    ${copies("tier_tier_customer_customer", "")} where n % 2 = 1`
}
