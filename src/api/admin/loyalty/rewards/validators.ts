import { id, text } from "../../../../utils/input"
import { listQuery } from "../../../utils/lists"
import { listingFilters, ownRedemptionsQuery, ownVouchersQuery } from "../../../utils/queries"

export const listingsQuery = listQuery("name", "created_at", "updated_at").extend(listingFilters)

export const vouchersQuery = ownVouchersQuery.extend({
  customer_id: id.optional(),
  code: text(255).optional(),
  q: text(255).trim().optional(),
})

export const customerRewardsQuery = listQuery("name", "point_cost").extend(listingFilters)

export const redemptionsQuery = ownRedemptionsQuery.extend({ customer_id: id.optional() })
