import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { viewsOf } from "../../../../operations/listings/views"
import type { newReward } from "../../../../operations/rewards/schemas"
import { createRewardWorkflow } from "../../../../workflows/rewards/workflows/create-reward"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../utils/requests"
import type { listingsQuery } from "./validators"

export async function GET(
  req: QueryRequest<typeof listingsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { rows, count } = await loyaltyOf(req.scope).rewards.page(query, query)
  res.json(listAnswer("rewards", { rows: await viewsOf(req.scope, rows), count }, query))
}

export async function POST(req: Request<typeof newReward>, res: MedusaResponse): Promise<void> {
  const { result } = await createRewardWorkflow(req.scope).run({
    input: {
      reward: req.validatedBody,
      actor_id: actorOf(req),
      additional_data: req.additionalData,
    },
  })
  res.json({ reward: result })
}
