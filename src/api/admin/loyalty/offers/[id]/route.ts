import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { viewsOf } from "../../../../../operations/listings/views"
import type { offerChanges } from "../../../../../operations/offers/schemas"
import { deleteOfferWorkflow } from "../../../../../workflows/offers/workflows/delete-offer"
import { updateOfferWorkflow } from "../../../../../workflows/offers/workflows/update-offer"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const listed = await loyaltyOf(req.scope).offers.retrieve(req.params.id)
  const [offer] = await viewsOf(req.scope, [listed])
  res.json({ offer: selected(offer, req.validatedQuery.fields) })
}

export async function POST(req: Request<typeof offerChanges>, res: MedusaResponse): Promise<void> {
  const { result } = await updateOfferWorkflow(req.scope).run({
    input: {
      id: req.params.id,
      offer: req.validatedBody,
      actor_id: actorOf(req),
      additional_data: req.additionalData,
    },
  })
  res.json({ offer: result })
}

export async function DELETE(req: Request, res: MedusaResponse): Promise<void> {
  const { id } = req.params
  await deleteOfferWorkflow(req.scope).run({ input: { id, actor_id: actorOf(req) } })
  res.json({ id, object: "offer", deleted: true })
}
