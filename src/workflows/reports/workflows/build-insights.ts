import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { InsightsInput } from "../../../operations/reports/insights"
import { insightsStep } from "../steps/build-insights"

/** Tells who bought in a span, what the program cost, and what each offer and reward did. */
export const insightsWorkflow = createWorkflow(
  "build-loyalty-insights",
  (input: InsightsInput) => new WorkflowResponse(insightsStep(input))
)
