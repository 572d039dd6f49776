import { model } from "@medusajs/framework/utils"

export const LoyaltyPurchase = model.define("loyalty_purchase", {
  id: model.id({ prefix: "lpur" }).primaryKey(),
  order_id: model.text().nullable(),
  external_id: model.text().nullable(),
  customer_id: model.text().nullable(),
  currency_code: model.text(),
  spend: model.float(),
  earned_points: model.float(),
  pending_points: model.float(),
  spent_points: model.float(),
  occurred_at: model.dateTime(),
})
