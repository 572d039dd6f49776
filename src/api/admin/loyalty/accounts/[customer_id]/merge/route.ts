import type { MedusaResponse } from "@medusajs/framework/http"
import type { mergeBody } from "../../../../../../operations/accounts/schemas"
import { mergeAccountsWorkflow } from "../../../../../../workflows/accounts/workflows/merge-accounts"
import { actorOf, type Request } from "../../../../../utils/requests"

export async function POST(req: Request<typeof mergeBody>, res: MedusaResponse): Promise<void> {
  const { result } = await mergeAccountsWorkflow(req.scope).run({
    input: { ...req.validatedBody, customer_id: req.params.customer_id, actor_id: actorOf(req) },
  })
  res.json(result)
}
