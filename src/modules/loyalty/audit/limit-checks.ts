// A limit may be lowered, and the time zone changed, so only uses since the last change are checked.
// A merge adds up the uses of two accounts, so its customer is left out for the period.
import { LIMIT_PERIODS, periodAround } from "../../../core/limit-periods"
import { identifier, json, sql } from "../../../utils/sql"
import { OFFERS } from "../offers/catalogue"
import { REWARDS } from "../rewards/catalogue"
import { type Check, purchasesWithin, within } from "./check"

const PER_ORDER: Check = {
  code: "order_limit_exceeded",
  describe: (found, expected) => `The order uses a reward ${found} times, but may ${expected}.`,
  query: (scope) => sql`
    select spender_id as customer_id, purchase.id as subject, count(*) as found,
      least(count(*), (limits ->> 'per_order')::int) as expected
    from loyalty_reward reward
    join loyalty_purchase purchase on purchase.occurred_at > reward.updated_at
    join jsonb_array_elements(payment -> 'rewards') used on used -> 'reward' ->> 'id' = reward.id
    where limits ->> 'per_order' is not null and ${purchasesWithin(scope, sql`purchase.id`)}
    group by purchase.id, reward.id`,
}

/** The checks of the limits for each order, and of those for the periods that are running. */
export function limitChecks(now: Date, timeZone: string): Check[] {
  const spans = LIMIT_PERIODS.map((period) => ({ period, ...periodAround(now, period, timeZone) }))
  const perPeriod = [REWARDS, OFFERS].map(({ name, table, uses }): Check => ({
    code: "period_limit_exceeded",
    describe: (found, expected) =>
      `The ${name.toLowerCase()} was given ${found} times in this period, but allows ${expected}.`,
    query: (scope) => sql`
      select customer_id, listing.id as subject, sum(times) as found,
        least(sum(times), (limits ->> 'per_customer')::int) as expected
      from ${identifier(table)} listing
      join jsonb_to_recordset(${json(spans)})
        as span (period text, since timestamptz, until timestamptz) on period = limits ->> 'period'
      join (${uses}) uses on listing_id = listing.id and at >= since and at < until
      where ${within(scope)} and uses.created_at >
        greatest(listing.updated_at, (select max(effective_at) from loyalty_program))
        and customer_id not in (select customer_id from loyalty_merge where created_at >= since)
      group by listing.id, customer_id`,
  }))
  return [...perPeriod, PER_ORDER]
}
