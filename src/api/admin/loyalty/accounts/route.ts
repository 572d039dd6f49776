import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf, tiersOf } from "../../../../medusa/services"
import { listAnswer } from "../../../utils/lists"
import type { QueryRequest } from "../../../utils/requests"
import type { accountsQuery } from "../validators"
import { customersMatching, withCustomers } from "./helpers"

export async function GET(
  req: QueryRequest<typeof accountsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const ids = await customersMatching(req.scope, query)
  const { rows, count } = await loyaltyOf(req.scope).accounts.list(ids, query, new Date())
  const tierIds = await tiersOf(req.scope).heldTiers.tierIds(rows.map((row) => row.customer_id))
  const accounts = (await withCustomers(req.scope, rows)).map((account) => ({
    ...account,
    tier_id: tierIds.get(account.customer_id) ?? null,
  }))
  res.json(listAnswer("accounts", { rows: accounts, count }, query))
}
