import { z } from "@medusajs/framework/zod"
import { VOUCHER_STATES } from "../../../../core/rewards/vouchers"
import { REDEMPTION_STATES } from "../../../../modules/loyalty/rewards/redemptions"
import { redemptionBody } from "../../../../operations/rewards/schemas"
import { id, text } from "../../../../utils/input"
import { flag, listQuery } from "../../../utils/lists"

export const listingFilters = {
  q: text(255).optional(),
  category: text(255).optional(),
  external_id: id.optional(),
}

export const listingsQuery = listQuery("name", "created_at", "updated_at").extend(listingFilters)

export const ownRewardsQuery = listQuery("name", "point_cost").extend({
  ...listingFilters,
  cart_id: id.optional(),
})

export const ownVouchersQuery = listQuery("created_at", "expires_at").extend({
  state: z.enum(VOUCHER_STATES).optional(),
  reward_id: id.optional(),
})

export const vouchersQuery = ownVouchersQuery.extend({
  customer_id: id.optional(),
  code: text(255).optional(),
})

export const ownRedemptionsQuery = listQuery("created_at", "point_cost").extend({
  state: z.enum(REDEMPTION_STATES).optional(),
  returnable: flag.optional(),
  reward_id: id.optional(),
})

export const redemptionsQuery = ownRedemptionsQuery.extend({ customer_id: id.optional() })

export const ownRedemptionBody = redemptionBody.omit({ customer_id: true })
