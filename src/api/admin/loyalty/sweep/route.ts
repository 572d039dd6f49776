import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { sweepWorkflow } from "../../../../workflows/sweep/workflows/run-sweep"
import type { Request } from "../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  res.json({ sweep: await loyaltyOf(req.scope).sweepState.status() })
}

export async function POST(req: Request, res: MedusaResponse): Promise<void> {
  const { result } = await sweepWorkflow(req.scope).run({ input: {} })
  res.json({ sweep: result })
}
