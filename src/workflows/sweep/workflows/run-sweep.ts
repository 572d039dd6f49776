import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type SweepInput, sweepStep } from "../steps/run-sweep"

/** Does the work that time and lost events leave. It is safe in several workers at once. */
export const sweepWorkflow = createWorkflow(
  "sweep-loyalty",
  ({ budget_seconds }: SweepInput) => new WorkflowResponse(sweepStep({ budget_seconds }))
)
