import type { MedusaResponse } from "@medusajs/framework/http"
import { customerRewards } from "../../../../../../../operations/rewards/customer-rewards"
import { activateRewardWorkflow } from "../../../../../../../workflows/rewards/workflows/activate-reward"
import { actorOf, type Request } from "../../../../../../utils/requests"

export async function POST(req: Request, res: MedusaResponse): Promise<void> {
  const { id } = req.params
  const customer_id = actorOf(req)
  await activateRewardWorkflow(req.scope).run({ input: { id, customer_id } })
  const [reward] = await customerRewards(req.scope, { id: [id], customer_id, locale: req.locale })
  res.json({ reward })
}
