import type { MedusaResponse } from "@medusajs/framework/http"
import type { tierChanges } from "../../../../operations/tiers/schemas"
import { deleteTierWorkflow } from "../../../../workflows/tiers/workflows/delete-tier"
import { updateTierWorkflow } from "../../../../workflows/tiers/workflows/update-tier"
import { type fieldsQuery, selected } from "../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../utils/requests"
import { readTier } from "../helpers"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  res.json({ tier: selected(await readTier(req.scope, req.params.id), req.validatedQuery.fields) })
}

export async function POST(
  req: Request<typeof tierChanges, typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  await updateTierWorkflow(req.scope).run({
    input: {
      ...req.validatedBody,
      id: req.params.id,
      actor_id: actorOf(req),
      additional_data: req.additionalData,
    },
  })
  await GET(req, res)
}

export async function DELETE(req: Request, res: MedusaResponse): Promise<void> {
  const { id } = req.params
  await deleteTierWorkflow(req.scope).run({ input: { id, actor_id: actorOf(req) } })
  res.json({ id, object: "tier", deleted: true })
}
