import type { MedusaResponse } from "@medusajs/framework/http"
import type { orderPreviewBody } from "../../../../../operations/purchases/schemas"
import { previewOrderWorkflow } from "../../../../../workflows/purchases/workflows/preview-order"
import type { Request } from "../../../../utils/requests"

export async function PUT(
  req: Request<typeof orderPreviewBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await previewOrderWorkflow(req.scope).run({ input: req.validatedBody })
  res.json(result)
}
