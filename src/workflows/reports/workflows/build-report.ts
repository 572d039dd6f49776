import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { ReportInput } from "../../../operations/reports/report"
import { reportStep } from "../steps/build-report"

/** Reports the points that moved in a period, and what is owed at its end. It writes nothing. */
export const reportWorkflow = createWorkflow(
  "report-loyalty-points",
  (input: ReportInput) => new WorkflowResponse(reportStep(input))
)
