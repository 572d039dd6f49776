import { purchasePreviewBody } from "../../../../operations/purchases/schemas"
import { redemptionBody } from "../../../../operations/rewards/schemas"
import { id } from "../../../../utils/input"
import { listQuery } from "../../../utils/lists"
import { listingFilters, membershipQuery } from "../../../utils/queries"

export const ownRewardsQuery = listQuery("name", "point_cost").extend({
  ...listingFilters,
  cart_id: id.optional(),
})

export const ownRedemptionBody = redemptionBody.omit({ customer_id: true })

export const nextTierQuery = membershipQuery.extend({ region_id: id.optional() })

export const returnPreviewBody = purchasePreviewBody.pick({ items: true }).required()
