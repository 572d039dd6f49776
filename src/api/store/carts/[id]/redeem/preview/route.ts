import type { MedusaResponse } from "@medusajs/framework/http"
import type { previewBody } from "../../../../../../operations/quote/schemas"
import { previewCartWorkflow } from "../../../../../../workflows/cart/workflows/preview-cart"
import type { Request } from "../../../../../utils/requests"
import { inLocale, ownerOf } from "../../../helpers"

export async function POST(req: Request<typeof previewBody>, res: MedusaResponse): Promise<void> {
  const { result } = await previewCartWorkflow(req.scope).run({
    input: { ...req.validatedBody, ...ownerOf(req) },
  })
  res.json({ preview: await inLocale(req, result) })
}
