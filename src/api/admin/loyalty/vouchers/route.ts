import type { MedusaResponse } from "@medusajs/framework/http"
import { matchingSearch } from "../../../../medusa/internals/search-customers"
import { loyaltyOf } from "../../../../medusa/services"
import type { grantBody } from "../../../../operations/rewards/schemas"
import { grantVoucherWorkflow } from "../../../../workflows/rewards/workflows/grant-voucher"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../utils/requests"
import { withCustomers } from "../accounts/helpers"
import type { vouchersQuery } from "../rewards/validators"

export async function GET(
  req: QueryRequest<typeof vouchersQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { q } = query
  const search = q ? { text: q, isOwner: await matchingSearch(req.scope, q) } : undefined
  const { vouchers } = loyaltyOf(req.scope)
  const { rows, count } = await vouchers.list({ ...query, search }, query, new Date())
  res.json(listAnswer("vouchers", { rows: await withCustomers(req.scope, rows), count }, query))
}

export async function POST(req: Request<typeof grantBody>, res: MedusaResponse): Promise<void> {
  const { result } = await grantVoucherWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  res.json({ voucher: result })
}
