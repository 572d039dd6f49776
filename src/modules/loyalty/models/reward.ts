import { model } from "@medusajs/framework/utils"
import { LISTING_FIELDS } from "./listing"
import { LoyaltyRedemption } from "./redemption"
import { LoyaltyVoucher } from "./voucher"

export const LoyaltyReward = model.define("loyalty_reward", {
  id: model.id({ prefix: "lrew" }).primaryKey(),
  ...LISTING_FIELDS,
  /** Null for a reward that is only ever granted. */
  point_cost: model.float().nullable(),
  voucher_count: model.number(),
  voucher_valid_days: model.number().nullable(),
  activation_minutes: model.number().nullable(),
  benefit: model.json(),
  redemptions: model.hasMany(() => LoyaltyRedemption, { mappedBy: "reward" }),
  vouchers: model.hasMany(() => LoyaltyVoucher, { mappedBy: "reward" }),
})
