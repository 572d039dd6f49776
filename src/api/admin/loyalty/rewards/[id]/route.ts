import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { viewsOf } from "../../../../../operations/listings/views"
import type { rewardChanges } from "../../../../../operations/rewards/schemas"
import { deleteRewardWorkflow } from "../../../../../workflows/rewards/workflows/delete-reward"
import { updateRewardWorkflow } from "../../../../../workflows/rewards/workflows/update-reward"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const listed = await loyaltyOf(req.scope).rewards.retrieve(req.params.id)
  const [reward] = await viewsOf(req.scope, [listed])
  res.json({ reward: selected(reward, req.validatedQuery.fields) })
}

export async function POST(req: Request<typeof rewardChanges>, res: MedusaResponse): Promise<void> {
  const { result } = await updateRewardWorkflow(req.scope).run({
    input: {
      id: req.params.id,
      reward: req.validatedBody,
      actor_id: actorOf(req),
      additional_data: req.additionalData,
    },
  })
  res.json({ reward: result })
}

export async function DELETE(req: Request, res: MedusaResponse): Promise<void> {
  const { id } = req.params
  await deleteRewardWorkflow(req.scope).run({ input: { id, actor_id: actorOf(req) } })
  res.json({ id, object: "reward", deleted: true })
}
