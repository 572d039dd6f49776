import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import type { Request } from "../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  const problems = await loyaltyOf(req.scope).auditor.problems()
  res.json({ ok: problems.length === 0, problems })
}
