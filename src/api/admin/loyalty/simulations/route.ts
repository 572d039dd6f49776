import type { MedusaResponse } from "@medusajs/framework/http"
import { simulateWorkflow, type simulationBody } from "../../../../workflows/reports/simulate"
import type { Request } from "../../../utils/requests"

export async function POST(
  req: Request<typeof simulationBody>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await simulateWorkflow(req.scope).run({ input: req.validatedBody })
  res.json({ simulation: result })
}
