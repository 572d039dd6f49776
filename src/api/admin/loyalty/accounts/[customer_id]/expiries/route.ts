import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../../medusa/services"
import { listAnswer, pageOf } from "../../../../../utils/lists"
import type { QueryRequest } from "../../../../../utils/requests"
import type { expiriesQuery } from "../../../validators"
import { requireAccount } from "../../helpers"

export async function GET(
  req: QueryRequest<typeof expiriesQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { customer_id } = await requireAccount(req.scope, req.params.customer_id)
  const all = await loyaltyOf(req.scope).accounts.endings(customer_id, new Date())
  res.json(listAnswer("expiries", pageOf(all, query), query))
}
