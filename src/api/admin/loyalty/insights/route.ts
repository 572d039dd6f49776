import type { MedusaResponse } from "@medusajs/framework/http"
import type { insightsQuery } from "../../../../operations/reports/insights"
import { insightsWorkflow } from "../../../../workflows/reports/workflows/build-insights"
import type { QueryRequest } from "../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof insightsQuery>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await insightsWorkflow(req.scope).run({ input: req.validatedQuery })
  res.json({ insights: result })
}
