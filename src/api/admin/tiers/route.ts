import type { MedusaResponse } from "@medusajs/framework/http"
import { tiersOf } from "../../../medusa/services"
import { findTier } from "../../../modules/tier/ladder"
import type { newTier } from "../../../operations/tiers/schemas"
import { createTierWorkflow } from "../../../workflows/tiers/workflows/create-tier"
import { type fieldsQuery, listAnswer, pageOf, selected } from "../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../utils/requests"
import { readTier, withDetails, withMemberCount } from "./helpers"
import type { tiersQuery } from "./validators"

/** Tiers are few and their order is computed, so they are searched and paged in memory. */
export async function GET(
  req: QueryRequest<typeof tiersQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { q = "", id } = query
  const { ladder } = await tiersOf(req.scope).snapshot()
  const found = ladder
    .filter((tier) => tier.name.toLowerCase().includes(q.toLowerCase()))
    .filter((tier) => !id || [id].flat().includes(tier.id))
    .map((tier) => findTier(ladder, tier.id))
  const page = pageOf(await withDetails(req.scope, found), query)
  const rows = await Promise.all(page.rows.map((tier) => withMemberCount(req.scope, tier)))
  res.json(listAnswer("tiers", { ...page, rows }, query))
}

export async function POST(
  req: Request<typeof newTier, typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await createTierWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req), additional_data: req.additionalData },
  })
  res.json({ tier: selected(await readTier(req.scope, result.id), req.validatedQuery.fields) })
}
