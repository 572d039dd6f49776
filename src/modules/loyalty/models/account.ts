import { model } from "@medusajs/framework/utils"
import { LoyaltyAward } from "./award"
import { LoyaltyRedemption } from "./redemption"
import { LoyaltyVoucher } from "./voucher"

// The hand-written migrations define the tables. A model only declares what queries may read.
// Points are `float` here, and `bigint` in the tables.
export const LoyaltyAccount = model.define("loyalty_account", {
  id: model.id({ prefix: "lacc" }).primaryKey(),
  customer_id: model.text(),
  /** The sum of the entries. It includes held points, and expired ones not yet written off. */
  balance: model.float(),
  held: model.float(),
  // These are relations, not links from the customer: when a query follows two read-only links from
  // one id into one module, Medusa returns the first link's rows for both.
  vouchers: model.hasMany(() => LoyaltyVoucher, { mappedBy: "account" }),
  redemptions: model.hasMany(() => LoyaltyRedemption, { mappedBy: "account" }),
  awards: model.hasMany(() => LoyaltyAward, { mappedBy: "account" }),
})
