import type { MedusaResponse } from "@medusajs/framework/http"
import { profileForStaff } from "../../../../../../operations/offers/read-profile"
import type { staffProfileBody } from "../../../../../../operations/offers/schemas"
import { updateProfileWorkflow } from "../../../../../../workflows/offers/workflows/update-profile"
import { type fieldsQuery, selected } from "../../../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const profile = await profileForStaff(req.scope, req.params.customer_id)
  res.json({ profile: selected(profile, req.validatedQuery.fields) })
}

export async function POST(
  req: Request<typeof staffProfileBody>,
  res: MedusaResponse
): Promise<void> {
  const { customer_id } = req.params
  await updateProfileWorkflow(req.scope).run({
    input: { customer_id, profile: req.validatedBody, staff: true, actor_id: actorOf(req) },
  })
  res.json({ profile: await profileForStaff(req.scope, customer_id) })
}
