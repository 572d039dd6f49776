import type { MedusaResponse } from "@medusajs/framework/http"
import type { restorationBody } from "../../../../../../operations/purchases/schemas"
import { restorePointsWorkflow } from "../../../../../../workflows/purchases/workflows/restore-points"
import { actorOf, type Request } from "../../../../../utils/requests"

export async function POST(
  req: Request<typeof restorationBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await restorePointsWorkflow(req.scope).run({
    input: { ...req.validatedBody, purchase_id: req.params.id, actor_id: actorOf(req) },
  })
  res.json({ purchase: result })
}
