import type { MedusaResponse } from "@medusajs/framework/http"
import { findTier } from "../../../modules/tier/ladder"
import { createTierWorkflow } from "../../../workflows/tiers/create-tier"
import { tiersOf } from "../../../workflows/tiers/rules"
import type { newTier } from "../../../workflows/tiers/schemas"
import { type fieldsQuery, listAnswer, selected } from "../../utils/lists"
import { actorOf, type ListRequest, type Request } from "../../utils/requests"
import { type AdminTier, readTier, withDetails, withMemberCount } from "./helpers"
import type { tiersQuery } from "./validators"

/** A ladder is short and its order is worked out, so it is searched and paged here. */
export async function GET(req: ListRequest<typeof tiersQuery>, res: MedusaResponse): Promise<void> {
  const { q = "", id, order, limit, offset } = req.validatedQuery
  const { ladder } = await tiersOf(req.scope).snapshot()
  const found = ladder
    .filter((tier) => tier.name.toLowerCase().includes(q.toLowerCase()))
    .filter((tier) => !id || [id].flat().includes(tier.id))
    .map((tier) => findTier(ladder, tier.id))
  const page = ordered(await withDetails(req.scope, found), order).slice(offset, offset + limit)
  const rows = await Promise.all(page.map((tier) => withMemberCount(req.scope, tier)))
  res.json(listAnswer("tiers", { rows, count: found.length }, req.validatedQuery))
}

export async function POST(
  req: Request<typeof newTier, typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await createTierWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  res.json({ tier: selected(await readTier(req.scope, result.id), req.validatedQuery.fields) })
}

function ordered(tiers: AdminTier[], order: string | undefined): AdminTier[] {
  if (!order) {
    return tiers
  }
  const field = order.replace(/^-/, "") as "name" | "created_at" | "updated_at"
  const rising = tiers.toSorted((a, b) =>
    field === "name" ? a.name.localeCompare(b.name) : +new Date(a[field]) - +new Date(b[field])
  )
  return order.startsWith("-") ? rising.reverse() : rising
}
