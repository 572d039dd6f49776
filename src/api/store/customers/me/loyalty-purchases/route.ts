import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { listAnswer } from "../../../../utils/lists"
import type { ownPurchasesQuery } from "../../../../utils/queries"
import { actorOf, type QueryRequest } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof ownPurchasesQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const filter = { ...query, customer_id: actorOf(req) }
  res.json(listAnswer("purchases", await loyaltyOf(req.scope).purchases.list(filter, query), query))
}
