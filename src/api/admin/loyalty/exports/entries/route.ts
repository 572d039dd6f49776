import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { spanOf } from "../../../../../operations/reports/span"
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
  const { from, to, ...filter } = req.validatedQuery
  const { scans, programs } = loyaltyOf(req.scope)
  const span = spanOf({ from, to }, (await programs.current()).time_zone)
  await sendCsv(
    res,
    "loyalty-entries",
    COLUMNS,
    scans.entries({ ...filter, ...span }),
    async (page) =>
      (await withNames(req.scope, page)).map((entry) => ({
        ...entry,
        email: entry.customer?.email,
      }))
  )
}
