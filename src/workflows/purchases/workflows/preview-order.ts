import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type PreviewOrderInput, previewOrderStep } from "../steps/preview-order"

/** Prices the redemptions of an order that has no Medusa cart. It writes nothing. */
export const previewOrderWorkflow = createWorkflow(
  "preview-loyalty-order",
  (input: PreviewOrderInput) => new WorkflowResponse(previewOrderStep(input))
)
