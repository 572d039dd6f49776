import type { MedusaResponse } from "@medusajs/framework/http"
import type { insightsQuery } from "../../../../../operations/reports/insights"
import { INSIGHTS_COLUMNS, insightsRows } from "../../../../../operations/reports/insights-rows"
import { insightsWorkflow } from "../../../../../workflows/reports/workflows/build-insights"
import { sendCsv } from "../../../../utils/csv"
import type { QueryRequest } from "../../../../utils/requests"

/** The insights as one table: the program, its groups, its months, its offers and its rewards. */
export async function GET(
  req: QueryRequest<typeof insightsQuery>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await insightsWorkflow(req.scope).run({ input: req.validatedQuery })
  await sendCsv(res, "loyalty-insights", INSIGHTS_COLUMNS, [insightsRows(result)], (rows) => rows)
}
