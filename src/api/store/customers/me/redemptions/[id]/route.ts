import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../../medusa/services"
import { type fieldsQuery, selected } from "../../../../../utils/lists"
import { actorOf, type QueryRequest } from "../../../../../utils/requests"
import { redemptionInLocale } from "../../helpers"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const key = { id: req.params.id, customer_id: actorOf(req) }
  const redemption = await loyaltyOf(req.scope).redemptions.retrieve(key, new Date())
  res.json({
    redemption: selected(redemptionInLocale(redemption, req.locale), req.validatedQuery.fields),
  })
}
