import type { MedusaResponse } from "@medusajs/framework/http"
import { customerRewards } from "../../../../../operations/rewards/customer-rewards"
import { listAnswer, pageOf } from "../../../../utils/lists"
import { actorOf, type QueryRequest } from "../../../../utils/requests"
import type { ownRewardsQuery } from "../validators"

export async function GET(
  req: QueryRequest<typeof ownRewardsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const rewards = await customerRewards(req.scope, {
    ...query,
    customer_id: actorOf(req),
    locale: req.locale,
  })
  res.json(listAnswer("rewards", pageOf(rewards, query), query))
}
