import { model } from "@medusajs/framework/utils"
import { LoyaltyAccount } from "./account"
import { LoyaltyReward } from "./reward"
import { LoyaltyVoucher } from "./voucher"

export const LoyaltyRedemption = model.define("loyalty_redemption", {
  id: model.id({ prefix: "lred" }).primaryKey(),
  customer_id: model.text(),
  /** Bought with points, granted by staff, or awarded by an offer. */
  source: model.enum(["redemption", "grant", "offer"]),
  point_cost: model.float(),
  /** The name and `benefit` are copies from the day of the redemption, and never change. */
  reward_name: model.text(),
  benefit: model.json(),
  purchase_id: model.text().nullable(),
  external_id: model.text().nullable(),
  canceled_at: model.dateTime().nullable(),
  account: model.belongsTo(() => LoyaltyAccount, { mappedBy: "redemptions" }).nullable(),
  /** Null once the reward is deleted. */
  reward: model.belongsTo(() => LoyaltyReward, { mappedBy: "redemptions" }).nullable(),
  vouchers: model.hasMany(() => LoyaltyVoucher, { mappedBy: "redemption" }),
})
