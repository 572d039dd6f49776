import type { MedusaResponse } from "@medusajs/framework/http"
import { productEarning } from "../../../../../operations/quote/product-earning"
import type { QueryRequest } from "../../../../utils/requests"
import type { productQuery } from "../../validators"

export async function GET(
  req: QueryRequest<typeof productQuery>,
  res: MedusaResponse
): Promise<void> {
  res.json({
    product: await productEarning(req.scope, req.params.id, req.validatedQuery.region_id),
  })
}
