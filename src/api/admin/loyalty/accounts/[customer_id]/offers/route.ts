import type { MedusaResponse } from "@medusajs/framework/http"
import { requireCustomer } from "../../../../../../medusa/customers"
import { customerOffers } from "../../../../../../operations/offers/customer-offers"
import { listAnswer, pageOf } from "../../../../../utils/lists"
import type { ownOffersQuery } from "../../../../../utils/queries"
import type { QueryRequest } from "../../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof ownOffersQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = { ...req.validatedQuery, customer_id: req.params.customer_id }
  await requireCustomer(req.scope, query.customer_id)
  res.json(listAnswer("offers", pageOf(await customerOffers(req.scope, query), query), query))
}
