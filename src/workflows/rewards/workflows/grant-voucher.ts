import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { publishEventsStep } from "../../events/steps/publish-events"
import { type GrantVoucherInput, grantVoucherStep } from "../steps/grant-voucher"

/** Gives a customer one voucher, for no points. */
export const grantVoucherWorkflow = createWorkflow(
  "grant-loyalty-voucher",
  (input: GrantVoucherInput) => {
    const voucher = grantVoucherStep(input)
    publishEventsStep()
    return new WorkflowResponse(voucher)
  }
)
