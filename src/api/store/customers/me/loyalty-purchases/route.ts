import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { listAnswer } from "../../../../utils/lists"
import type { ownPurchasesQuery } from "../../../../utils/queries"
import { actorOf, type QueryRequest } from "../../../../utils/requests"
import { purchasesInLocale } from "../helpers"

export async function GET(
  req: QueryRequest<typeof ownPurchasesQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const filter = { ...query, customer_id: actorOf(req) }
  const { rows, count } = await loyaltyOf(req.scope).purchases.list(filter, query)
  const purchases = await purchasesInLocale(req.scope, rows, req.locale)
  res.json(listAnswer("purchases", { rows: purchases, count }, query))
}
