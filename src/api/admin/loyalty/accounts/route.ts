import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../workflows/shared/services"
import { listAnswer } from "../../../utils/lists"
import type { ListRequest } from "../../../utils/requests"
import type { accountsQuery } from "../validators"
import { customersMatching, withCustomers } from "./helpers"

export async function GET(
  req: ListRequest<typeof accountsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const ids = query.q ? await customersMatching(req.scope, query.q) : undefined
  const { rows, count } = await loyaltyOf(req.scope).accounts.list(ids, query, new Date())
  res.json(listAnswer("accounts", { rows: await withCustomers(req.scope, rows), count }, query))
}
