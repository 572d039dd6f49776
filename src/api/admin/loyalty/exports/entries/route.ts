import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { closeEnded, spanOf, zonesFor } from "../../../../../operations/reports/span"
import { sendCsv } from "../../../../utils/csv"
import type { QueryRequest } from "../../../../utils/requests"
import { withNames } from "../helpers"
import type { entriesQuery } from "../validators"

const COLUMNS = [
  ...["id", "occurred_at", "customer_id", "email", "type", "points", "balance_after", "reason"],
  ...["order_id", "purchase_id", "reference", "reference_id", "actor_id", "created_at", "note"],
] as const

export async function GET(
  req: QueryRequest<typeof entriesQuery>,
  res: MedusaResponse
): Promise<void> {
  const { from, to, basis = "occurred", ...filter } = req.validatedQuery
  const { scans } = loyaltyOf(req.scope)
  const span = spanOf({ from, to }, await zonesFor(req.scope, basis))
  if (basis === "recorded") {
    await closeEnded(req.scope, [span.to], new Date())
  }
  await sendCsv(
    res,
    "loyalty-entries",
    COLUMNS,
    scans.entries({ ...filter, ...span, basis }),
    async (page) =>
      (await withNames(req.scope, page)).map((entry) => ({
        ...entry,
        email: entry.customer?.email,
      }))
  )
}
