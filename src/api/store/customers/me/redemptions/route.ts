import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { redeemRewardWorkflow } from "../../../../../workflows/rewards/workflows/redeem-reward"
import { listAnswer } from "../../../../utils/lists"
import type { ownRedemptionsQuery } from "../../../../utils/queries"
import { actorOf, type QueryRequest, type Request } from "../../../../utils/requests"
import { redemptionInLocale } from "../helpers"
import type { ownRedemptionBody } from "../validators"

export async function GET(
  req: QueryRequest<typeof ownRedemptionsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const filter = { ...query, customer_id: actorOf(req) }
  const page = await loyaltyOf(req.scope).redemptions.list(filter, query, new Date())
  const rows = page.rows.map((redemption) => redemptionInLocale(redemption, req.locale))
  res.json(listAnswer("redemptions", { ...page, rows }, query))
}

export async function POST(
  req: Request<typeof ownRedemptionBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await redeemRewardWorkflow(req.scope).run({
    input: { ...req.validatedBody, customer_id: actorOf(req), additional_data: req.additionalData },
  })
  res.json({ redemption: redemptionInLocale(result, req.locale) })
}
