import type { MedusaResponse } from "@medusajs/framework/http"
import type { refundBody } from "../../../../../../operations/purchases/schemas"
import { refundPurchaseWorkflow } from "../../../../../../workflows/purchases/workflows/refund-purchase"
import { actorOf, type Request } from "../../../../../utils/requests"

export async function POST(req: Request<typeof refundBody>, res: MedusaResponse): Promise<void> {
  const { result } = await refundPurchaseWorkflow(req.scope).run({
    input: { ...req.validatedBody, purchase_id: req.params.id, actor_id: actorOf(req) },
  })
  res.json({ purchase: result })
}
