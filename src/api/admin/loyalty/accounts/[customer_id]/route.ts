import type { MedusaResponse } from "@medusajs/framework/http"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import type { QueryRequest } from "../../../../utils/requests"
import { requireAccount, withCustomers } from "../helpers"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const [account] = await withCustomers(req.scope, [
    await requireAccount(req.scope, req.params.customer_id),
  ])
  res.json({ account: selected(account, req.validatedQuery.fields) })
}
