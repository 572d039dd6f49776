import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { publishEventsStep } from "../../events/steps/publish-events"
import { type AdjustPointsInput, adjustPointsStep } from "../steps/adjust-points"

/** Gives points to a customer, or takes them. More than the balance cannot be taken. */
export const adjustPointsWorkflow = createWorkflow(
  "adjust-loyalty-points",
  (input: AdjustPointsInput) => {
    const adjusted = adjustPointsStep(input)
    publishEventsStep()
    return new WorkflowResponse(adjusted)
  }
)
