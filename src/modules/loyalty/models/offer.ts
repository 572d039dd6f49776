import { model } from "@medusajs/framework/utils"
import { LoyaltyAward } from "./award"
import { LISTING_FIELDS } from "./listing"

export const LoyaltyOffer = model.define("loyalty_offer", {
  id: model.id({ prefix: "loff" }).primaryKey(),
  ...LISTING_FIELDS,
  trigger: model.json(),
  award: model.json(),
  holdout_share: model.float(),
  awards: model.hasMany(() => LoyaltyAward, { mappedBy: "offer" }),
})
