import type { MedusaResponse } from "@medusajs/framework/http"
import type { adjustmentBody } from "../../../../../../operations/accounts/schemas"
import { adjustPointsWorkflow } from "../../../../../../workflows/accounts/workflows/adjust-points"
import { actorOf, type Request } from "../../../../../utils/requests"

export async function POST(
  req: Request<typeof adjustmentBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await adjustPointsWorkflow(req.scope).run({
    input: {
      ...req.validatedBody,
      customer_id: req.params.customer_id,
      actor_id: actorOf(req),
      additional_data: req.additionalData,
    },
  })
  res.json(result)
}
