import type { Offer } from "../../../core/offers/types"
import { type Db, sql, type Sql } from "../../../utils/sql"
import { type ListingKind, Listings } from "../shared/listings"

/** Counts how often a customer has had the offer whose SQL alias is `listing`. */
export function ownCount(customerId: string): Sql {
  return sql`(
    select coalesce(sum(times), 0)::bigint from loyalty_award
    where offer_id = listing.id and customer_id = ${customerId} and counted
  )`
}

const OFFERS: ListingKind = { name: "Offer", table: "loyalty_offer", prefix: "loff", ownCount }

export function offersIn(db: Db): Listings<Offer> {
  return new Listings(db, OFFERS)
}
