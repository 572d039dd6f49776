import { model } from "@medusajs/framework/utils"

/** The truth about one customer's tier. The link, the group and the carts follow it. */
export const TierMembership = model.define("tier_membership", {
  id: model.id({ prefix: "tmem" }).primaryKey(),
  customer_id: model.text().unique(),
  /** The first of `claims`, which are the customer's entitlements. Null while `suspended`. */
  tier_id: model.text().nullable(),
  claims: model.json(),
  granted_tier_id: model.text().nullable(),
  granted_until: model.dateTime().nullable(),
  granted_by: model.text().nullable(),
  inherited_tier_id: model.text().nullable(),
  noticed_for: model.dateTime().nullable(),
  /** The customer is not a member of the program. */
  suspended: model.boolean().default(false),
  review_at: model.dateTime().nullable(),
  /** Raised by every review, so that a review which read stale spend cannot be written. */
  version: model.number().default(0),
  /** Whether the link, the group, the carts and the events still have to catch up. */
  unfollowed: model.boolean().default(false),
  leased_until: model.dateTime().nullable(),
  /** The promotion last put on the customer's carts. */
  promo_id: model.text().nullable(),
  /** Events not sent yet. */
  outbox: model.json(),
})
