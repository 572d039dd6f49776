import type { MedusaResponse } from "@medusajs/framework/http"
import { ownProfile } from "../../../../../operations/offers/read-profile"
import type { profileBody } from "../../../../../operations/offers/schemas"
import { updateProfileWorkflow } from "../../../../../workflows/offers/workflows/update-profile"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const profile = await ownProfile(req.scope, actorOf(req))
  res.json({ profile: selected(profile, req.validatedQuery.fields) })
}

export async function POST(req: Request<typeof profileBody>, res: MedusaResponse): Promise<void> {
  const customer_id = actorOf(req)
  await updateProfileWorkflow(req.scope).run({
    input: { customer_id, profile: req.validatedBody, actor_id: customer_id },
  })
  res.json({ profile: await ownProfile(req.scope, customer_id) })
}
