import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { backfillOf } from "../../../../../operations/imports/backfill-view"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import type { QueryRequest } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const backfill = backfillOf(await loyaltyOf(req.scope).backfills.get(req.params.id))
  res.json({ backfill: selected(backfill, req.validatedQuery.fields) })
}
