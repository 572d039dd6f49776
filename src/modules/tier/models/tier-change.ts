import { model } from "@medusajs/framework/utils"
import { CHANGE_REASONS } from "../../../core/tiers/review"

export const TierChange = model.define("tier_change", {
  id: model.id({ prefix: "tchg" }).primaryKey(),
  customer_id: model.text(),
  /** The version of the membership that this change made. */
  version: model.number(),
  from_tier_id: model.text().nullable(),
  to_tier_id: model.text().nullable(),
  reason: model.enum([...CHANGE_REASONS]),
  actor_id: model.text().nullable(),
  occurred_at: model.dateTime(),
})
