import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import type { waitingAdjustmentBody } from "../../../../operations/accounts/schemas"
import { adjustWaitingPointsWorkflow } from "../../../../workflows/accounts/workflows/adjust-waiting-points"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../utils/requests"
import type { waitingQuery } from "./validators"

export async function GET(
  req: QueryRequest<typeof waitingQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const page = await loyaltyOf(req.scope).waitingPoints.list(query.q, query, new Date())
  res.json(listAnswer("waiting_points", page, query))
}

export async function POST(
  req: Request<typeof waitingAdjustmentBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await adjustWaitingPointsWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  res.json(result)
}
