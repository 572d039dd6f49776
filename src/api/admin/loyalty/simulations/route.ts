import type { MedusaResponse } from "@medusajs/framework/http"
import type { simulationBody } from "../../../../operations/reports/proposal"
import { simulateWorkflow } from "../../../../workflows/reports/workflows/simulate-program"
import type { Request } from "../../../utils/requests"

export async function POST(
  req: Request<typeof simulationBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await simulateWorkflow(req.scope).run({ input: req.validatedBody })
  res.json({ simulation: result })
}
