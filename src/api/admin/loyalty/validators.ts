import { z } from "@medusajs/framework/zod"
import { ENTRY_TYPES } from "../../../core/entry-types"
import { id, text } from "../../../utils/input"
import { listQuery } from "../../utils/lists"

export const accountsQuery = listQuery("points", "created_at").extend({
  /** Searches the customers' names and addresses. */
  q: text(255).optional(),
  tier_id: id.optional(),
})

export const historyQuery = listQuery("occurred_at", "points").extend({
  type: z.enum(ENTRY_TYPES).optional(),
  order_id: id.optional(),
})

export const ownPurchasesQuery = listQuery("occurred_at", "earned_points", "spent_points").extend({
  order_id: id.optional(),
  external_id: id.optional(),
})

export const purchasesQuery = ownPurchasesQuery.extend({ customer_id: id.optional() })
