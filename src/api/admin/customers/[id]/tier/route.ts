import type { MedusaResponse } from "@medusajs/framework/http"
import { requireCustomer } from "../../../../../medusa/customers"
import type { grantBody } from "../../../../../operations/tiers/schemas"
import { readMembership } from "../../../../../operations/tiers/tier-standing"
import { setCustomerTierWorkflow } from "../../../../../workflows/tiers/workflows/set-customer-tier"
import { selected } from "../../../../utils/lists"
import type { membershipQuery } from "../../../../utils/queries"
import { actorOf, type QueryRequest, type Request } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof membershipQuery>,
  res: MedusaResponse
): Promise<void> {
  const { currency_code, fields } = req.validatedQuery
  await requireCustomer(req.scope, req.params.id)
  const membership = await readMembership(req.scope, req.params.id, currency_code)
  res.json({ membership: selected(membership, fields) })
}

export async function POST(
  req: Request<typeof grantBody, typeof membershipQuery>,
  res: MedusaResponse
): Promise<void> {
  await setCustomerTierWorkflow(req.scope).run({
    input: {
      customer_id: req.params.id,
      grant: req.validatedBody,
      actor_id: actorOf(req),
      additional_data: req.additionalData,
    },
  })
  await GET(req, res)
}

export async function DELETE(
  req: QueryRequest<typeof membershipQuery>,
  res: MedusaResponse
): Promise<void> {
  await setCustomerTierWorkflow(req.scope).run({
    input: { customer_id: req.params.id, grant: null, actor_id: actorOf(req) },
  })
  await GET(req, res)
}
