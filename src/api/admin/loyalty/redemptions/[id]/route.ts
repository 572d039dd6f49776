import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import type { QueryRequest } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const redemption = await loyaltyOf(req.scope).redemptions.retrieve(
    { id: req.params.id },
    new Date()
  )
  res.json({ redemption: selected(redemption, req.validatedQuery.fields) })
}
