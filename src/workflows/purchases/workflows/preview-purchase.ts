import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { PreviewPurchaseInput } from "../../../operations/purchases/preview-purchase"
import { previewPurchaseStep } from "../steps/preview-purchase"

/** Says what a return or a refund would do to the points. It writes nothing. */
export const previewPurchaseWorkflow = createWorkflow(
  "preview-loyalty-purchase",
  (input: PreviewPurchaseInput) => new WorkflowResponse(previewPurchaseStep(input))
)
