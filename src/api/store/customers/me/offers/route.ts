import type { MedusaResponse } from "@medusajs/framework/http"
import { withoutBroken } from "../../../../../operations/listings/problems"
import { customerOffers } from "../../../../../operations/offers/customer-offers"
import { listAnswer, pageOf } from "../../../../utils/lists"
import type { ownOffersQuery } from "../../../../utils/queries"
import { actorOf, type QueryRequest } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof ownOffersQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = { ...req.validatedQuery, customer_id: actorOf(req), locale: req.locale }
  const offers = await withoutBroken(req.scope, await customerOffers(req.scope, query))
  const visible = offers.filter((offer) => offer.visible_status === "visible")
  res.json(listAnswer("offers", pageOf(visible, query), query))
}
