import type { MedusaResponse } from "@medusajs/framework/http"
import type { purchasePreviewBody } from "../../../../../../operations/purchases/schemas"
import { previewPurchaseWorkflow } from "../../../../../../workflows/purchases/workflows/preview-purchase"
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
