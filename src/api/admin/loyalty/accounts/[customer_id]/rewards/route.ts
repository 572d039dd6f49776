import type { MedusaResponse } from "@medusajs/framework/http"
import { requireCustomer } from "../../../../../../medusa/customers"
import { customerRewards } from "../../../../../../operations/rewards/customer-rewards"
import { listAnswer, pageOf } from "../../../../../utils/lists"
import type { QueryRequest } from "../../../../../utils/requests"
import type { customerRewardsQuery } from "../../../rewards/validators"

export async function GET(
  req: QueryRequest<typeof customerRewardsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = { ...req.validatedQuery, customer_id: req.params.customer_id }
  await requireCustomer(req.scope, query.customer_id)
  res.json(listAnswer("rewards", pageOf(await customerRewards(req.scope, query), query), query))
}
