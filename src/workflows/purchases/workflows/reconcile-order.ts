import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { ReconcileOrderInput } from "../../../operations/purchases/reconcile"
import { afterPurchase } from "../steps/after-purchase"
import { settleOrderStep } from "../steps/settle-order"

/**
 * Compares an order as it now stands with its purchase, and writes the difference. This is how an
 * order earns, and how points are taken back. It may be run at any time, any number of times.
 */
export const reconcileOrderWorkflow = createWorkflow(
  "reconcile-loyalty-order",
  (input: ReconcileOrderInput) => {
    const reconciled = settleOrderStep(input)
    afterPurchase({ customer_ids: reconciled.customer_ids })
    return new WorkflowResponse({ purchase: reconciled.purchase })
  }
)
