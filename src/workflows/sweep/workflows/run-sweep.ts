import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type SweepInput, sweepStep } from "../steps/run-sweep"

/**
 * Does due work such as expiry, and makes up for lost events. Several workers may run it at once.
 */
export const sweepWorkflow = createWorkflow(
  "sweep-loyalty",
  ({ budget_seconds }: SweepInput) => new WorkflowResponse(sweepStep({ budget_seconds }))
)
