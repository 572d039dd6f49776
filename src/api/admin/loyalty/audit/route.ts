import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf, tiersOf } from "../../../../medusa/services"
import type { QueryRequest } from "../../../utils/requests"
import type { auditQuery } from "../validators"

export async function GET(
  req: QueryRequest<typeof auditQuery>,
  res: MedusaResponse
): Promise<void> {
  const problems = await loyaltyOf(req.scope).auditor.problems(new Date(), req.validatedQuery)
  for (const { tier_id, found, expected } of await tiersOf(req.scope).memberCounts.miscounted()) {
    const message = `${found} members are counted, but the tier has ${expected}.`
    problems.push({ code: "tier_count_differs_from_members", message, subject: tier_id })
  }
  res.json({ ok: problems.length === 0, problems })
}
