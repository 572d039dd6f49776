import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../../medusa/services"
import { entryNames } from "../../../../../../operations/accounts/entry-names"
import { withOffers } from "../../../../../../operations/accounts/entry-offers"
import { listAnswer } from "../../../../../utils/lists"
import type { historyQuery } from "../../../../../utils/queries"
import { actorOf, type QueryRequest } from "../../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof historyQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const filter = { ...query, customer_id: actorOf(req), moved: true }
  const { rows, count } = await loyaltyOf(req.scope).accounts.entries(filter, query)
  const [described, names] = await Promise.all([
    withOffers(req.scope, rows, req.locale),
    entryNames(req.scope, rows, req.locale),
  ])
  // Staff's reasons, and who they are, are not for the customer.
  const entries = described.map((entry, at) => ({
    id: entry.id,
    type: entry.type,
    points: entry.points,
    balance_after: entry.balance_after,
    order_id: entry.order_id,
    purchase_id: entry.purchase_id,
    reference: entry.reference,
    reference_id: entry.reference_id,
    offer: entry.offer,
    ...names[at],
    note: entry.note,
    occurred_at: entry.occurred_at,
  }))
  res.json(listAnswer("entries", { rows: entries, count }, query))
}
