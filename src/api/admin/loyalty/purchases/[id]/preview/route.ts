import type { MedusaResponse } from "@medusajs/framework/http"
import { previewPurchaseWorkflow } from "../../../../../../workflows/purchases/preview-purchase"
import type { purchasePreviewBody } from "../../../../../../workflows/purchases/schemas"
import type { Request } from "../../../../../utils/requests"

export async function POST(
  req: Request<typeof purchasePreviewBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await previewPurchaseWorkflow(req.scope).run({
    input: { ...req.validatedBody, purchase_id: req.params.id },
  })
  res.json({ preview: result })
}
