import { model } from "@medusajs/framework/utils"
import { VOUCHER_STATES } from "../../../core/rewards/vouchers"
import { LoyaltyAccount } from "./account"
import { LoyaltyRedemption } from "./redemption"
import { LoyaltyReward } from "./reward"

export const LoyaltyVoucher = model.define("loyalty_voucher", {
  id: model.id({ prefix: "lvou" }).primaryKey(),
  code: model.text(),
  customer_id: model.text(),
  /** The state depends on the current time, so it has no column: see `voucher-states.ts`. */
  state: model.enum([...VOUCHER_STATES]).computed(),
  expires_at: model.dateTime().nullable(),
  reserved_until: model.dateTime().nullable(),
  used_at: model.dateTime().nullable(),
  canceled_at: model.dateTime().nullable(),
  /** Set while a running checkout holds the voucher. */
  hold_id: model.text().nullable(),
  /** The purchase that used the voucher. */
  purchase_id: model.text().nullable(),
  account: model.belongsTo(() => LoyaltyAccount, { mappedBy: "vouchers" }).nullable(),
  /** Null once the reward is deleted. */
  reward: model.belongsTo(() => LoyaltyReward, { mappedBy: "vouchers" }).nullable(),
  redemption: model.belongsTo(() => LoyaltyRedemption, { mappedBy: "vouchers" }),
})
