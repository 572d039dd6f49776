import { DISCOUNTS, GIFT_CARDS, GUESTS, REDEEMERS, REGISTERED } from "../../../core/reports/totals"
import { sql, type Sql } from "../../../utils/sql"
import { fact, type Scope } from "./fact"
import {
  COUNTS_AS_ORDER,
  OFFER_OF_VOUCHER,
  OFFERS_WON,
  POINTS_DISCOUNT,
  REWARD_USES,
} from "./purchase-figures"

/** A guest is known by their record in Medusa, whether or not their orders earn. */
export const BUYER = sql`loyalty_buyer(customer_id, buyer_id, id)`

/** Written as in the index `loyalty_purchase_by_guest`. */
const BY_GUEST = sql`(customer_id is null or starts_with(customer_id, 'lwait_'))`

/** What insights show: who bought, what the program cost, and what offers and rewards did. */
export function resultFacts(scope: Scope): Sql {
  return sql`with ${events(scope)}, ${BUYERS}, ${LISTINGS}
    ${BUYER_FACTS} union all ${COST_FACTS} union all ${LISTING_FACTS}`
}

/** An award or a redemption (alias `own`) that came with an order has its time and its currency. */
const OF_ITS_ORDER = sql`
  coalesce((select occurred_at from loyalty_purchase where id = own.purchase_id), own.created_at) as at,
  (select currency_code from loyalty_purchase where id = own.purchase_id) as currency_code`

function events(scope: Scope): Sql {
  const theirs = scope(sql`customer_id`)
  const order = sql`
    purchase.id as purchase_id, buyer as customer_id, purchase.currency_code, occurred_at as at, spend`
  return sql`
    purchase as not materialized (
      select *, ${BUYER} as buyer, ${BY_GUEST} as guest from loyalty_purchase
      where (${theirs} and not ${BY_GUEST}) or (${scope(BUYER)} and ${BY_GUEST})
    ), sale as (
      select buyer as customer_id, guest, currency_code, occurred_at as at, spend
      from purchase where ${COUNTS_AS_ORDER}
      union all
      select customer_id, true, currency_code, occurred_at, spend
      from loyalty_guest_order where ${theirs} and counts
    ), points_use as (
      select ${order}, ${POINTS_DISCOUNT} as discount from purchase where spent_points > 0
    ), reward_use as (
      select ${order}, reward_id, offer_id, discount from purchase, lateral (${REWARD_USES}) used
      where payment -> 'rewards' is not null
      union all
      select null, customer_id, gift_card ->> 'currency_code', used_at, 0, reward_id,
        ${OFFER_OF_VOUCHER}, coalesce((gift_card ->> 'amount')::numeric, 0)
      from loyalty_voucher voucher where ${theirs} and used_at is not null and purchase_id is null
    ), reward_bought as (
      select customer_id, reward_id, point_cost - restored_points as points, ${OF_ITS_ORDER}
      from loyalty_redemption own where ${theirs} and point_cost > 0 and canceled_at is null
    ), offer_order as (
      select ${order}, offer_id, points from purchase, lateral (${OFFERS_WON}) won
    ), offer_award as (
      select customer_id, offer_id, times * counted::int as uses, points + pending_points as points,
        ${OF_ITS_ORDER}
      from loyalty_award own where ${theirs} and times > 0
    )`
}

/**
 * In a span, `n` orders make `n - 1` pairs of neighbours and `n - 2` threes. So a customer is their
 * orders less their pairs, and one who bought twice or more is their pairs less their threes.
 */
const BUYERS = sql`
  timeline as (
    select *, max(at) filter (where redeemed) over (partition by customer_id order by at) as before,
      min(at) filter (where redeemed) over (partition by customer_id order by at desc) as after
    from (
      select *, false as redeemed from sale
      union all
      select customer_id, null, null, at, null, true from (
        select customer_id, at from points_use
        union select customer_id, at from reward_use
        union select customer_id, at from reward_bought
      ) redeeming
    ) events
  ), run as (
    select customer_id, guest, currency_code, at, before, after, runs.* from (
      select *, lag(at) over own as previous, lag(at, 2) over own as second_previous
      from timeline where not redeemed
      window own as (partition by customer_id, guest, currency_code order by at)
    ) orders, lateral (
      values (at, 1, 1, 0, spend), (previous, 0, -1, 1, 0), (second_previous, 0, 0, -1, 0)
    ) runs (since, orders, customers, repeaters, revenue)
    where since is not null
  )`

/** A run is a redeemer's if the span holds their redeeming before it or after it, counted once. */
const BUYER_FACTS = sql`
  select ${fact({
    subject: sql`buyers`,
    currency_code: sql`currency_code`,
    since: sql`first_at`,
    at: sql`last_at`,
    count: sql`sign * orders`,
    customers: sql`sign * customers`,
    repeaters: sql`sign * repeaters`,
    revenue: sql`sign * revenue`,
  })}
  from run, lateral (values
    (case when guest then ${GUESTS} else ${REGISTERED} end, since, at, 1, true),
    (${REDEEMERS}, least(before, since), at, 1, not guest and before is not null),
    (${REDEEMERS}, since, after, 1, not guest and after is not null),
    (${REDEEMERS}, least(before, since), after, -1, not guest and before is not null and after is not null)
  ) spans (buyers, first_at, last_at, sign, applies)
  where applies`

const spent = (subject: string | Sql): Sql =>
  fact({ subject, currency_code: sql`currency_code`, at: sql`at`, cost: sql`discount` })

const COST_FACTS = sql`
  select ${spent(DISCOUNTS)} from points_use
  union all
  select ${spent(sql`case when purchase_id is null then ${GIFT_CARDS} else ${DISCOUNTS} end`)}
  from reward_use`

const LISTINGS = sql`
  listing_use as (
    select *, lag(at) over (partition by customer_id, id order by at) as previous from (
      select customer_id, reward_id as id, at, 1 as uses from reward_use
      union all
      select customer_id, offer_id, at, uses from offer_award
    ) uses
  ), listing_order as (
    select purchase_id, customer_id, currency_code, at, spend, id
    from reward_use, unnest(array[reward_id, offer_id]) id where id is not null
    union
    select purchase_id, customer_id, currency_code, at, spend, offer_id from offer_order
  )`

const ofListing = { subject: sql`id`, at: sql`at` }
const inCurrency = { ...ofListing, currency_code: sql`currency_code` }

const LISTING_FACTS = sql`
  select ${fact({ ...ofListing, count: sql`uses`, customers: sql`1` })} from listing_use
  union all
  select ${fact({ ...ofListing, since: sql`previous`, customers: sql`-1` })}
  from listing_use where previous is not null
  union all
  select ${fact({ ...inCurrency, revenue: sql`spend` })} from listing_order
  union all
  select ${spent(sql`id`)} from reward_use, unnest(array[reward_id, offer_id]) id where id is not null
  union all
  select ${fact({ ...inCurrency, points: sql`points` })} from (
    select customer_id, reward_id as id, currency_code, at, points from reward_bought
    union all select customer_id, offer_id, currency_code, at, points from offer_award
    union all select customer_id, offer_id, currency_code, at, points from offer_order
  ) moved`
