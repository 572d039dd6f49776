import type { MedusaResponse } from "@medusajs/framework/http"
import { quoteCartWorkflow } from "../../../../../workflows/cart/workflows/quote-cart"
import { type Request, visitorOf } from "../../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  const { result } = await quoteCartWorkflow(req.scope).run({
    input: { cart_id: req.params.id, customer_id: visitorOf(req), locale: req.locale },
  })
  res.json({ quote: result })
}
