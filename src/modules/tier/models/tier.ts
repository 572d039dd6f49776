import { model } from "@medusajs/framework/utils"
import { TierRule } from "./tier-rule"

export const Tier = model.define("tier", {
  id: model.id({ prefix: "tier" }).primaryKey(),
  name: model.text().searchable(),
  description: model.text().nullable(),
  color: model.text().nullable(),
  icon_url: model.text().nullable(),
  promo_id: model.text().nullable(),
  customer_group_id: model.text().nullable(),
  earn_multiplier: model.float().default(1),
  min_points: model.float().nullable(),
  min_orders: model.number().nullable(),
  translations: model.json().default({}),
  /** Who last changed the tier. */
  actor_id: model.text().nullable(),
  tier_rules: model.hasMany(() => TierRule, { mappedBy: "tier" }),
})
