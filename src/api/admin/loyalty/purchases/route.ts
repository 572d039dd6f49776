import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import type { purchaseBody } from "../../../../operations/purchases/schemas"
import { recordPurchaseWorkflow } from "../../../../workflows/purchases/workflows/record-purchase"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../utils/requests"
import type { purchasesQuery } from "../validators"

export async function GET(
  req: QueryRequest<typeof purchasesQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  res.json(listAnswer("purchases", await loyaltyOf(req.scope).purchases.list(query, query), query))
}

export async function POST(req: Request<typeof purchaseBody>, res: MedusaResponse): Promise<void> {
  const { result } = await recordPurchaseWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req), additional_data: req.additionalData },
  })
  res.json({ purchase: result })
}
