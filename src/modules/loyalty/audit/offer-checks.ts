import { sql, type Sql } from "../../../utils/sql"
import { timesGiven } from "../shared/listing-counts"
import { type Check, type Scope, within } from "./check"

/** A merge moves awards and leaves their entries, so merged accounts are checked as one. */
const HOLDER = sql`case
  when customer_id in (select unnest(array[customer_id, from_customer_id]) from loyalty_merge) then ''
  else customer_id end as customer_id`

/** As `within`, with every account that a chain of merges ties to one in the scope. */
function withinMerged(scope: Scope): Sql {
  return scope
    ? sql`customer_id = any(array(
        with recursive tied (id) as (
          select unnest(${scope}::text[])
          union
          select unnest(array[customer_id, from_customer_id])
          from tied join loyalty_merge on tied.id in (customer_id, from_customer_id)
        )
        select id from tied
      ))`
    : sql`true`
}

export const OFFER_CHECKS: Check[] = [
  {
    code: "offer_count_differs_from_awards",
    describe: (found, expected) => `The offer is counted ${found} times, but awarded ${expected}.`,
    is_total: true,
    query: sql`
      select null as customer_id, offer.id as subject, ${timesGiven(sql`offer`)} as found,
        coalesce(sum(times), 0) as expected
      from loyalty_offer offer left join loyalty_award on offer_id = offer.id and counted
      group by offer.id`,
  },
  {
    code: "awards_differ_from_entries",
    describe: (found, expected) => `The offer gave ${found}, but its entries say ${expected}.`,
    query: (scope) => sql`
      select nullif(customer_id, '') as customer_id, offer_id as subject,
        coalesce(awards.total, 0) as found, coalesce(entries.total, 0) as expected
      from (
        select ${HOLDER}, offer_id, sum(points) as total from loyalty_award
        where ${withinMerged(scope)} group by 1, 2
      ) awards
      full join (
        select ${HOLDER}, reference_id as offer_id, sum(points - shortfall - waived) as total
        from loyalty_entry where reference = 'offer' and ${withinMerged(scope)} group by 1, 2
      ) entries using (customer_id, offer_id)`,
  },
  {
    code: "purchase_differs_from_awards",
    describe: (found, expected) =>
      `The purchase counts ${found} from awards, but they give ${expected}.`,
    query: (scope) => sql`
      select purchase.customer_id, purchase.id as subject,
        award_points + award_pending_points as found,
        coalesce(sum(won.points + won.pending_points), 0) as expected
      from loyalty_purchase purchase
      left join loyalty_award won
        on won.purchase_id = purchase.id and won.customer_id = purchase.customer_id
      where ${within(scope, sql`purchase.customer_id`)}
      group by purchase.id`,
  },
  {
    code: "vouchers_differ_from_award",
    describe: (found, expected) => `The award has ${found} valid vouchers, but gave ${expected}.`,
    query: (scope) => sql`
      select customer_id, id as subject, (
        select count(*) from loyalty_voucher
        where redemption_id = any(redemption_ids) and canceled_at is null
      ) as found, given as expected
      from loyalty_award where award -> 'reward_id' is not null and ${within(scope)}`,
  },
  {
    code: "award_outlives_purchase",
    describe: () => "The award or stamp stands, but nothing is left of its purchase.",
    query: (scope) => sql`
      select standing.customer_id, subject, (coalesce(spend, 0) = 0)::int as found, 0 as expected
      from (
        select customer_id, id as subject, purchase_id from loyalty_award
        where purchase_id is not null and times > owed
        union all
        select customer_id, offer_id, purchase_id from loyalty_stamp
      ) standing
      left join loyalty_purchase purchase on purchase.id = purchase_id
      where ${within(scope, sql`standing.customer_id`)}`,
  },
]
