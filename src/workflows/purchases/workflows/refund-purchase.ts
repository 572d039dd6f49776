import { createWorkflow, transform, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { afterPurchase } from "../steps/after-purchase"
import { type RefundPurchaseInput, refundPurchaseStep } from "../steps/refund-purchase"

/** Refunds a part or all of a purchase made outside Medusa. */
export const refundPurchaseWorkflow = createWorkflow(
  "refund-loyalty-purchase",
  (input: RefundPurchaseInput) => {
    const purchase = refundPurchaseStep(input)
    const customer_ids = transform(purchase, ({ customer_id }) =>
      customer_id ? [customer_id] : []
    )
    afterPurchase({ customer_ids })
    return new WorkflowResponse(purchase)
  }
)
