import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { afterPurchase } from "../steps/after-purchase"
import { type RecordPurchaseInput, recordPurchaseStep } from "../steps/record-purchase"

/** Records a purchase made outside Medusa. It spends and earns once for each `external_id`. */
export const recordPurchaseWorkflow = createWorkflow(
  "record-loyalty-purchase",
  (input: RecordPurchaseInput) => {
    const purchase = recordPurchaseStep(input)
    afterPurchase({ customer_ids: [input.customer_id] })
    return new WorkflowResponse(purchase)
  }
)
