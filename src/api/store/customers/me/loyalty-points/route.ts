import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import { actorOf, type QueryRequest } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const { accounts } = loyaltyOf(req.scope)
  const { points, pending_points, next_expiry } = await accounts.read(actorOf(req), new Date())
  res.json(selected({ points, pending_points, next_expiry }, req.validatedQuery.fields))
}
