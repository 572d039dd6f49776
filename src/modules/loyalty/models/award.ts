import { model } from "@medusajs/framework/utils"
import { LoyaltyAccount } from "./account"
import { LoyaltyOffer } from "./offer"

/** What one customer has got from one offer, for one cause such as a purchase or a birthday. */
export const LoyaltyAward = model.define("loyalty_award", {
  id: model.id({ prefix: "lawd" }).primaryKey(),
  customer_id: model.text(),
  purchase_id: model.text().nullable(),
  /** How often the offer was met. 0 once the award has been taken back. */
  times: model.float(),
  points: model.float(),
  pending_points: model.float(),
  account: model.belongsTo(() => LoyaltyAccount, { mappedBy: "awards" }).nullable(),
  /** Null once the offer is deleted. */
  offer: model.belongsTo(() => LoyaltyOffer, { mappedBy: "awards" }).nullable(),
})
