import type { MedusaResponse } from "@medusajs/framework/http"
import type { reportQuery } from "../../../../operations/reports/report"
import { reportWorkflow } from "../../../../workflows/reports/workflows/build-report"
import type { QueryRequest } from "../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof reportQuery>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await reportWorkflow(req.scope).run({ input: req.validatedQuery })
  res.json({ report: result })
}
