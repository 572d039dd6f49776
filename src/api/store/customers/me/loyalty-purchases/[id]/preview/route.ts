import type { MedusaResponse } from "@medusajs/framework/http"
import { previewPurchaseWorkflow } from "../../../../../../../workflows/purchases/workflows/preview-purchase"
import { actorOf, type Request } from "../../../../../../utils/requests"
import type { returnPreviewBody } from "../../../validators"

export async function POST(
  req: Request<typeof returnPreviewBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await previewPurchaseWorkflow(req.scope).run({
    input: { ...req.validatedBody, purchase_id: req.params.id, customer_id: actorOf(req) },
  })
  res.json({ preview: result })
}
