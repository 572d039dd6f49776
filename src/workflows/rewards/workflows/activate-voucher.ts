import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type ActivateVoucherInput, activateVoucherStep } from "../steps/activate-voucher"

/** Reserves a voucher for its reward's `activation_minutes`. */
export const activateVoucherWorkflow = createWorkflow(
  "activate-loyalty-voucher",
  (input: ActivateVoucherInput) => new WorkflowResponse(activateVoucherStep(input))
)
