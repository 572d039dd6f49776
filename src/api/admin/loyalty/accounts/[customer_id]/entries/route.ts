import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../../medusa/services"
import { withOffers } from "../../../../../../operations/offers/history"
import { listAnswer } from "../../../../../utils/lists"
import type { historyQuery } from "../../../../../utils/queries"
import type { QueryRequest } from "../../../../../utils/requests"
import { requireAccount } from "../../helpers"

export async function GET(
  req: QueryRequest<typeof historyQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { customer_id } = await requireAccount(req.scope, req.params.customer_id)
  const { rows, count } = await loyaltyOf(req.scope).accounts.entries(
    { ...query, customer_id },
    query
  )
  res.json(listAnswer("entries", { rows: await withOffers(req.scope, rows), count }, query))
}
