import { z } from "@medusajs/framework/zod"
import { spanFields } from "../../../operations/reports/span"
import { id, text } from "../../../utils/input"
import { listQuery } from "../../utils/lists"
import { historyQuery, ownPurchasesQuery } from "../../utils/queries"

export const accountsQuery = listQuery("points", "created_at").extend({
  /** Searches the customers' names and addresses. */
  q: text(255).optional(),
  tier_id: id.optional(),
})

export const staffHistoryQuery = historyQuery.extend(spanFields.shape)

export const expiriesQuery = listQuery("expires_at", "points")

export const referralsQuery = listQuery("points")

export const purchasesQuery = ownPurchasesQuery.extend({ customer_id: id.optional() })

export const productQuery = z.strictObject({ region_id: id.optional() })
