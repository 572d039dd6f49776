// How often a reward or an offer has been given. The count is spread over as many rows as there were
// writers at once, so that none waits for another.
import { sql, type Sql } from "../../../utils/sql"

/**
 * The count of the listing with this SQL alias. Its own `fulfilled` column no longer changes, and
 * holds what earlier releases counted.
 */
export function timesGiven(listing: Sql): Sql {
  return sql`(${listing}.fulfilled + (
    select coalesce(sum(times), 0)::bigint from loyalty_listing_count
    where listing_id = ${listing}.id
  ))`
}

/** Changes a listing's count. `use` is the write that is counted, and goes in the same statement. */
export function counting(listingId: string, by: number, use = sql`select`): Sql {
  return sql`
    with used as (${use}), free as (
      update loyalty_listing_count set times = times + ${by}
      where id = (
        select id from loyalty_listing_count where listing_id = ${listingId}
        limit 1 for update skip locked
      ) returning id
    )
    insert into loyalty_listing_count (listing_id, times)
    select ${listingId}, ${by} where not exists (select from free)`
}
