import type { Offer } from "../../../core/offers/types"
import { type Db, sql } from "../../../utils/sql"
import { type ListingKind, Listings } from "../shared/listings"
import { notingHoldout } from "./holdouts"

export const OFFERS: ListingKind = {
  name: "Offer",
  table: "loyalty_offer",
  prefix: "loff",
  // A purchase's award belongs to the period of the purchase, however late that is recorded.
  uses: sql`
    select offer_id as listing_id, customer_id, times, created_at,
      coalesce((select occurred_at from loyalty_purchase where id = purchase_id), created_at) as at
    from loyalty_award where counted`,
  afterSave: notingHoldout,
}

export function offersIn(db: Db): Listings<Offer> {
  return new Listings(db, OFFERS)
}
