import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../../medusa/services"
import { listAnswer } from "../../../../../utils/lists"
import type { QueryRequest } from "../../../../../utils/requests"
import type { referralsQuery } from "../../../validators"
import { requireAccount, withCustomers } from "../../helpers"

export async function GET(
  req: QueryRequest<typeof referralsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { customer_id } = await requireAccount(req.scope, req.params.customer_id)
  const { rows, count } = await loyaltyOf(req.scope).profiles.friends(customer_id, query)
  res.json(listAnswer("referrals", { rows: await withCustomers(req.scope, rows), count }, query))
}
