import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type BackfillInput, startBackfillStep } from "../steps/start-backfill"

/** Reads the store's past orders into purchases, each once. It goes on in the background. */
export const backfillWorkflow = createWorkflow(
  "backfill-loyalty-purchases",
  (input: BackfillInput) => new WorkflowResponse(startBackfillStep(input))
)
