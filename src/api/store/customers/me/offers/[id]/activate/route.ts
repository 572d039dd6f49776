import type { MedusaResponse } from "@medusajs/framework/http"
import { customerOffers } from "../../../../../../../operations/offers/customer-offers"
import { activateOfferWorkflow } from "../../../../../../../workflows/offers/workflows/activate-offer"
import { actorOf, type Request } from "../../../../../../utils/requests"

export async function POST(req: Request, res: MedusaResponse): Promise<void> {
  const { id } = req.params
  const customer_id = actorOf(req)
  await activateOfferWorkflow(req.scope).run({ input: { id, customer_id } })
  const [offer] = await customerOffers(req.scope, { id: [id], customer_id, locale: req.locale })
  res.json({ offer })
}
