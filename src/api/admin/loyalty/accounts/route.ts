import type { MedusaResponse } from "@medusajs/framework/http"
import { tiersOf } from "../../../../medusa/services"
import { listMembers } from "../../../../operations/members/list-members"
import { listAnswer } from "../../../utils/lists"
import type { QueryRequest } from "../../../utils/requests"
import type { accountsQuery } from "../validators"
import { withCustomers } from "./helpers"

export async function GET(
  req: QueryRequest<typeof accountsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { rows, count } = await listMembers(req.scope, query)
  const tierIds = await tiersOf(req.scope).heldTiers.tierIds(rows.map((row) => row.customer_id))
  const accounts = (await withCustomers(req.scope, rows)).map((account) => ({
    ...account,
    tier_id: tierIds.get(account.customer_id) ?? null,
  }))
  res.json(listAnswer("accounts", { rows: accounts, count }, query))
}
