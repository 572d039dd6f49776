import type { MedusaResponse } from "@medusajs/framework/http"
import { invalid } from "../../../../utils/errors"
import { quoteVariantsWorkflow } from "../../../../workflows/cart/workflows/quote-variants"
import { type QueryRequest, visitorOf } from "../../../utils/requests"
import type { quoteQuery } from "../../middlewares"

export async function GET(
  req: QueryRequest<typeof quoteQuery>,
  res: MedusaResponse
): Promise<void> {
  const channels = req.publishable_key_context?.sales_channel_ids ?? []
  const { variant_id, sales_channel_id = channels.at(0), ...place } = req.validatedQuery
  if (!sales_channel_id || !channels.includes(sales_channel_id)) {
    throw invalid("sales_channel_id: Expected a sales channel of the publishable key")
  }
  const { result } = await quoteVariantsWorkflow(req.scope).run({
    input: {
      ...place,
      sales_channel_id,
      variant_ids: variant_id,
      customer_id: visitorOf(req),
      locale: req.locale,
    },
  })
  res.json({ quote: result })
}
