import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { listAnswer } from "../../../../utils/lists"
import type { ownVouchersQuery } from "../../../../utils/queries"
import { actorOf, type QueryRequest } from "../../../../utils/requests"
import { inLocale } from "../helpers"

export async function GET(
  req: QueryRequest<typeof ownVouchersQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const filter = { ...query, customer_id: actorOf(req) }
  const page = await loyaltyOf(req.scope).vouchers.list(filter, query, new Date())
  const rows = page.rows.map((voucher) => inLocale(voucher, req.locale))
  res.json(listAnswer("vouchers", { ...page, rows }, query))
}
