import { model } from "@medusajs/framework/utils"

// The hand-written migrations define the tables. A model declares what queries may read, and its
// whole numbers are `bigint` there.
export const LoyaltyAccount = model.define("loyalty_account", {
  id: model.id({ prefix: "lacc" }).primaryKey(),
  customer_id: model.text(),
  /** The sum of the entries. It includes held points, and expired ones not yet written off. */
  balance: model.float(),
  held: model.float(),
})
