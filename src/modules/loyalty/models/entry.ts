import { model } from "@medusajs/framework/utils"

export const LoyaltyEntry = model.define("loyalty_entry", {
  id: model.id({ prefix: "lent" }).primaryKey(),
  customer_id: model.text(),
  type: model.text(),
  points: model.float(),
  balance_after: model.float(),
  order_id: model.text().nullable(),
  purchase_id: model.text().nullable(),
  occurred_at: model.dateTime(),
})
