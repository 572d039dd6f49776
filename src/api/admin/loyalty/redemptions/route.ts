import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import type { redemptionBody } from "../../../../operations/rewards/schemas"
import { redeemRewardWorkflow } from "../../../../workflows/rewards/workflows/redeem-reward"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../utils/requests"
import type { redemptionsQuery } from "../rewards/validators"

export async function GET(
  req: QueryRequest<typeof redemptionsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const redemptions = await loyaltyOf(req.scope).redemptions.list(query, query, new Date())
  res.json(listAnswer("redemptions", redemptions, query))
}

export async function POST(
  req: Request<typeof redemptionBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await redeemRewardWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req), additional_data: req.additionalData },
  })
  res.json({ redemption: result })
}
