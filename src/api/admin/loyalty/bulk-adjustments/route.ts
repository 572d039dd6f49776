import type { MedusaResponse } from "@medusajs/framework/http"
import type { bulkAdjustmentBody } from "../../../../operations/accounts/schemas"
import { bulkAdjustPointsWorkflow } from "../../../../workflows/imports/workflows/bulk-adjust-points"
import { actorOf, type Request } from "../../../utils/requests"

export async function POST(
  req: Request<typeof bulkAdjustmentBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await bulkAdjustPointsWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  res.json({ import: result })
}
