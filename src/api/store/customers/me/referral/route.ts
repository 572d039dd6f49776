import type { MedusaResponse } from "@medusajs/framework/http"
import { ownProfile } from "../../../../../operations/offers/read-profile"
import type { referralBody } from "../../../../../operations/offers/schemas"
import { claimReferralWorkflow } from "../../../../../workflows/offers/workflows/claim-referral"
import { actorOf, type Request } from "../../../../utils/requests"

export async function POST(req: Request<typeof referralBody>, res: MedusaResponse): Promise<void> {
  const customer_id = actorOf(req)
  await claimReferralWorkflow(req.scope).run({ input: { ...req.validatedBody, customer_id } })
  res.json({ profile: await ownProfile(req.scope, customer_id) })
}
