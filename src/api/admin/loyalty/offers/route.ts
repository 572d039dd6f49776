import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { viewsOf } from "../../../../operations/listings/views"
import type { newOffer } from "../../../../operations/offers/schemas"
import { createOfferWorkflow } from "../../../../workflows/offers/workflows/create-offer"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../utils/requests"
import type { listingsQuery } from "../rewards/validators"

export async function GET(
  req: QueryRequest<typeof listingsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { rows, count } = await loyaltyOf(req.scope).offers.page(query, query)
  res.json(listAnswer("offers", { rows: await viewsOf(req.scope, rows), count }, query))
}

export async function POST(req: Request<typeof newOffer>, res: MedusaResponse): Promise<void> {
  const { result } = await createOfferWorkflow(req.scope).run({
    input: {
      offer: req.validatedBody,
      actor_id: actorOf(req),
      additional_data: req.additionalData,
    },
  })
  res.json({ offer: result })
}
