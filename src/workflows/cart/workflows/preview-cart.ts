import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type PreviewCartInput, previewCartStep } from "../steps/preview-cart"

/** Says what a cart would come to. It writes nothing, and its refusals are part of the answer. */
export const previewCartWorkflow = createWorkflow(
  "preview-loyalty-cart",
  (input: PreviewCartInput) => new WorkflowResponse(previewCartStep(input))
)
