import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { publishEventsStep } from "../../events/steps/publish-events"
import { type ReportActionInput, reportActionStep } from "../steps/report-action"

/** Tells offers of something that a customer did, such as a review, and returns the awards. */
export const reportActionWorkflow = createWorkflow(
  "report-loyalty-action",
  (input: ReportActionInput) => {
    const awards = reportActionStep(input)
    publishEventsStep()
    return new WorkflowResponse(awards)
  }
)
