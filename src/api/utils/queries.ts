// Queries that an admin route and a store route share.
import { z } from "@medusajs/framework/zod"
import { VOUCHER_STATES } from "../../core/rewards/vouchers"
import { ENTRY_TYPES } from "../../modules/loyalty/ledger/entries"
import { REDEMPTION_STATES } from "../../modules/loyalty/rewards/redemptions"
import { currencyCode, id, text } from "../../utils/input"
import { fieldsQuery, flag, listQuery } from "./lists"

export const historyQuery = listQuery("occurred_at", "points").extend({
  type: z.enum(ENTRY_TYPES).optional(),
  order_id: id.optional(),
})

export const ownPurchasesQuery = listQuery("occurred_at", "earned_points", "spent_points").extend({
  order_id: id.optional(),
  external_id: id.optional(),
})

export const listingFilters = {
  q: text(255).optional(),
  category: text(255).optional(),
  external_id: id.optional(),
}

export const ownVouchersQuery = listQuery("created_at", "expires_at").extend({
  state: z.enum(VOUCHER_STATES).optional(),
  reward_id: id.optional(),
})

export const ownRedemptionsQuery = listQuery("created_at", "point_cost").extend({
  state: z.enum(REDEMPTION_STATES).optional(),
  returnable: flag.optional(),
  reward_id: id.optional(),
})

export const ownOffersQuery = listQuery("name").extend({
  ...listingFilters,
  currency_code: currencyCode.optional(),
})

export const membershipQuery = fieldsQuery.extend({ currency_code: currencyCode.optional() })
