import type { MedusaResponse } from "@medusajs/framework/http"
import {
  type orderPreviewBody,
  previewOrderWorkflow,
} from "../../../../../workflows/preview/preview-order"
import type { Request } from "../../../../utils/requests"

export async function PUT(
  req: Request<typeof orderPreviewBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await previewOrderWorkflow(req.scope).run({ input: req.validatedBody })
  res.json(result)
}
