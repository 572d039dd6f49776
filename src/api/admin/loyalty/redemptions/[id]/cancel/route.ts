import type { MedusaResponse } from "@medusajs/framework/http"
import type { returnBody } from "../../../../../../operations/rewards/schemas"
import { returnRedemptionWorkflow } from "../../../../../../workflows/rewards/workflows/return-redemption"
import { actorOf, type Request } from "../../../../../utils/requests"

export async function POST(req: Request<typeof returnBody>, res: MedusaResponse): Promise<void> {
  const { result } = await returnRedemptionWorkflow(req.scope).run({
    input: { ...req.validatedBody, id: req.params.id, actor_id: actorOf(req) },
  })
  res.json({ redemption: result })
}
