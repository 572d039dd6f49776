import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { dailyAudit } from "../../../../operations/sweep/sweep-audit"
import { sweepWorkflow } from "../../../../workflows/sweep/workflows/run-sweep"
import type { Request } from "../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  const status = await loyaltyOf(req.scope).sweepState.status()
  res.json({ sweep: { ...status, audit: await dailyAudit(req.scope) } })
}

export async function POST(req: Request, res: MedusaResponse): Promise<void> {
  const { result } = await sweepWorkflow(req.scope).run({ input: {} })
  res.json({ sweep: result })
}
