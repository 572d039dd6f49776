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
  /** Who last changed the tier. */
  actor_id: model.text().nullable(),
  tier_rules: model.hasMany(() => TierRule, { mappedBy: "tier" }),
})
