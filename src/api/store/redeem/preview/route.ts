import type { MedusaResponse } from "@medusajs/framework/http"
import { previewOrderWorkflow } from "../../../../workflows/purchases/workflows/preview-order"
import { actorOf, type Request } from "../../../utils/requests"
import type { ownOrderPreviewBody } from "../../middlewares"

export async function PUT(
  req: Request<typeof ownOrderPreviewBody>,
  res: MedusaResponse
): Promise<void> {
  const channels = req.publishable_key_context?.sales_channel_ids ?? []
  const { result } = await previewOrderWorkflow(req.scope).run({
    input: {
      order: req.validatedBody.order,
      customer_id: actorOf(req),
      sales_channel_id: channels.length === 1 ? channels[0] : null,
    },
  })
  res.json(result)
}
