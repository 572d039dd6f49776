import type { MedusaResponse } from "@medusajs/framework/http"
import { restorePointsWorkflow } from "../../../../../../workflows/purchases/restore-points"
import type { restorationBody } from "../../../../../../workflows/purchases/schemas"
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
