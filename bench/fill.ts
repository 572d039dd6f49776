import { knex } from "@medusajs/framework/mikro-orm/knex"
import { withClient } from "../demo/sql-client"
import { Folding } from "../src/modules/loyalty/summary/folding"
import { Db } from "../src/utils/sql"

const OFFER = "(select id from loyalty_offer where name = 'On every order')"

/** Long ago, so that no sweep takes a filled row for a change. */
const THEN = "'2020-01-01'"

export function fillerId(n: number): string {
  return `cus_filler_${n}`
}

/** Makes a seeded store large, by SQL, since its routes would take an hour. */
export function fill(databaseUrl: string, accounts: number): Promise<unknown> {
  const people = `(select n, 'cus_filler_' || n as id from generate_series(1, ${accounts}) n) people`
  return withClient(databaseUrl, async (db) => {
    for (const part of [customers, histories, ledgers, purchases, tiers]) {
      await db.query(part(people))
    }
    await db.query("analyze")
    await summarize(databaseUrl)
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

/**
 * Ten entries each, spread from a day in the last 400 until now: one to four purchases, awards for
 * two of them, points spent on the third, points that expired, and gifts by staff for the rest.
 */
function histories(people: string): string {
  return `
    select setseed(0.5);
    create temporary table step as
      select id || '_' || k as id, id as customer_id, n, k,
        case when kept then 'filler_' || n || '_' || purchase end as purchase_id,
        case when kept or purchase is null then kind else 'adjust' end as kind,
        case when kept and kind = 'award' then 5 else units * (1 + n % 97) end as points,
        date_trunc('milliseconds', now() - interval '400 days' * age * (1 - times[moment])) as at
      from (
        select *, random() as age, array(select random() from generate_series(n, n + 6) order by 1) as times
        from ${people} offset 0
      ) people, lateral (
        select *, purchase <= 1 + n % 4 as kept from (values
          (1, 1, 'adjust', 3, null), (2, 2, 'earn', 1, 1), (3, 2, 'award', 1, 1), (4, 3, 'earn', 1, 2),
          (5, 3, 'award', 1, 2), (6, 4, 'expire', -1, null), (7, 5, 'redeem', -1, 3), (8, 5, 'earn', 1, 3),
          (9, 6, 'earn', 1, 4), (10, 7, 'adjust', 1, null)
        ) steps (k, moment, kind, units, purchase)
      ) steps`
}

/** The first lot paid for what was spent and what expired. Lots end 401 days after they began. */
function ledgers(): string {
  return `
    insert into loyalty_account (id, customer_id, balance)
      select 'lacc_filler_' || n, customer_id, sum(points) from step group by n, customer_id;
    insert into loyalty_entry (id, customer_id, type, points, balance_after, idempotency_key,
        purchase_id, reference, reference_id, occurred_at, created_at)
      select id, customer_id, replace(kind, 'award', 'earn'), points,
        sum(points) over (partition by n order by k), id, purchase_id,
        case kind when 'award' then 'offer' end, case kind when 'award' then ${OFFER} end, at, at
      from step order by at, k;
    insert into loyalty_lot (id, customer_id, remaining, expires_at, notified_for)
      select id, customer_id, case k when 1 then points / 3 else points end, ends, ends
      from step, lateral (select at + interval '401 days') lot (ends) where points > 0 order by at`
}

/** Copies of the seeded shopper's first purchase. Every third customer stands for a guest as well. */
function purchases(): string {
  const decimal = (value: string): string => `jsonb_build_object('$decimal', (${value})::text)`
  return `
    insert into loyalty_purchase
      select copy.* from (select it as model from loyalty_purchase it limit 1) first, (
        select purchase_id as id, customer_id, at,
          case when min(k) = 2 then 40 + n % 2 * 500 else 10 + n % 89 * 0.5 end as spend,
          sum(points) filter (where points > 0) as earned,
          coalesce(sum(points) filter (where kind = 'award'), 0) as awarded,
          coalesce(-sum(points) filter (where kind = 'redeem'), 0) as spent
        from step where purchase_id is not null group by 1, 2, 3, n order by at
      ) own, jsonb_populate_record(model, jsonb_build_object(
        'id', id, 'external_id', id, 'customer_id', customer_id, 'spender_id', customer_id,
        'occurred_at', at, 'updated_at', ${THEN}, 'spend', spend, 'earned_points', earned,
        'award_points', awarded, 'spent_points', spent, 'state', jsonb_set(
          jsonb_set((model).state, '{lines,0,points}', ${decimal("spent")}),
          '{lines,0,discounts,points}', ${decimal("spent * 0.01")}
        )
      )) copy;
    insert into loyalty_award (id, offer_id, customer_id, key, purchase_id, award, counted, step, times,
        given, owed, reversed_points, redemption_ids, created_at, updated_at)
      select id, ${OFFER}, customer_id, 'purchase', purchase_id, '{"points": 5}', true, 0, 1, 1, 0, 0,
        '{}', at, ${THEN}
      from step where kind = 'award' order by at;
    update loyalty_offer set fulfilled = fulfilled + (select count(*) from step where kind = 'award')
      where id = ${OFFER};
    insert into loyalty_guest_order (order_id, customer_id, currency_code, occurred_at, spend, counts)
      select id, 'cus_guest_' || n, 'usd', at, 10 + n % 53, true
      from step where n % 3 = 0 and (k = 1 or k = 10 and n % 4 = 0) order by at`
}

/** The purchases of every other one reach the tier that the seeded shopper holds. */
function tiers(people: string): string {
  const copies = (table: string): string => `
    insert into ${table}
      select copy.* from (select it as model from ${table} it limit 1) first, ${people},
        jsonb_populate_record(model, jsonb_build_object(
          'id', 'filler_' || n, 'customer_id', people.id, 'updated_at', ${THEN})) copy
      where n % 2 = 1`
  return `${copies("tier_membership")}; ${copies("tier_tier_customer_customer")}`
}

/** Does what the sweeps of a running store would have done by now. */
async function summarize(databaseUrl: string): Promise<void> {
  const pool = knex({ client: "pg", connection: databaseUrl })
  const summary = new Folding(new Db(pool))
  while ((await summary.fold(5_000)) > 0);
  await pool.destroy()
}
