import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { publishEventsStep } from "../../events/steps/publish-events"
import { type FinalizeVoucherInput, finalizeVoucherStep } from "../steps/finalize-voucher"

/** Marks a voucher as used. */
export const finalizeVoucherWorkflow = createWorkflow(
  "finalize-loyalty-voucher",
  (input: FinalizeVoucherInput) => {
    const voucher = finalizeVoucherStep(input)
    publishEventsStep()
    return new WorkflowResponse(voucher)
  }
)
