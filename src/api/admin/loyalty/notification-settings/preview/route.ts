import type { MedusaResponse } from "@medusajs/framework/http"
import { previewEmail } from "../../../../../operations/notifications/samples"
import type { previewBody } from "../../../../../operations/notifications/schemas"
import type { Request } from "../../../../utils/requests"

export async function POST(req: Request<typeof previewBody>, res: MedusaResponse): Promise<void> {
  res.json(await previewEmail(req.scope, req.validatedBody))
}
