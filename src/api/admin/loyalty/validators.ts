import { z } from "@medusajs/framework/zod"
import { spanFields } from "../../../operations/reports/span"
import { dayOrTime, id, ids, text, yesOrNo } from "../../../utils/input"
import { listQuery } from "../../utils/lists"
import { historyQuery, ownPurchasesQuery } from "../../utils/queries"

const balance = z
  .string()
  .regex(/^-?\d{1,15}$/, "Expected a whole number")
  .transform(Number)

export const accountsQuery = listQuery("points", "created_at", "last_active_at").extend({
  /** Searches the customers' names and addresses. */
  q: text(255).optional(),
  /** A tier's id, or `none`. */
  tier_id: id.optional(),
  customer_group_id: z.union([id, ids]).optional(),
  min_points: balance.optional(),
  max_points: balance.optional(),
  active_since: dayOrTime.optional(),
  inactive_since: dayOrTime.optional(),
})

export const staffHistoryQuery = historyQuery.extend(spanFields.shape)

export const expiriesQuery = listQuery("expires_at", "points")

export const referralsQuery = listQuery("points")

export const purchasesQuery = ownPurchasesQuery.extend({ customer_id: id.optional() })

/** Working out the summary again takes most of the audit's time. */
export const auditQuery = z.strictObject({ summary: yesOrNo.default(true) })

export const productQuery = z.strictObject({ region_id: id.optional() })
