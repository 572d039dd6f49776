import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type BulkAdjustPointsInput, bulkAdjustPointsStep } from "../steps/bulk-adjust-points"

/** Gives points to a tier, a group or some customers, or takes them. It answers with an import. */
export const bulkAdjustPointsWorkflow = createWorkflow(
  "bulk-adjust-loyalty-points",
  (input: BulkAdjustPointsInput) => new WorkflowResponse(bulkAdjustPointsStep(input))
)
