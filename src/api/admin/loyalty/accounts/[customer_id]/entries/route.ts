import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../../medusa/services"
import { staffHistory } from "../../../../../../operations/accounts/staff-history"
import { spanOf } from "../../../../../../operations/reports/span"
import { listAnswer } from "../../../../../utils/lists"
import type { QueryRequest } from "../../../../../utils/requests"
import type { staffHistoryQuery } from "../../../validators"
import { requireAccount } from "../../helpers"

export async function GET(
  req: QueryRequest<typeof staffHistoryQuery>,
  res: MedusaResponse
): Promise<void> {
  const { from, to, ...query } = req.validatedQuery
  const { accounts, programs } = loyaltyOf(req.scope)
  const { customer_id } = await requireAccount(req.scope, req.params.customer_id)
  const span = spanOf({ from, to }, (await programs.current()).time_zone)
  const { rows, count } = await accounts.entries({ ...query, ...span, customer_id }, query)
  res.json(listAnswer("entries", { rows: await staffHistory(req.scope, rows), count }, query))
}
