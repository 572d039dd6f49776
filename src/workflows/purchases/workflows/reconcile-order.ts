import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import type { ReconcileOrderInput } from "../../../operations/purchases/reconcile"
import type { Purchase } from "../../../wire/points"
import { createHookWhen, createValidateOnceHook, watchHooks } from "../../common/store-hooks"
import { afterPurchase } from "../steps/after-purchase"
import { settleOrderStep } from "../steps/settle-order"

const ID = "reconcile-loyalty-order"

/**
 * Compares an order as it now stands with its purchase, and writes the difference. This is how an
 * order earns, and how points are taken back. It may be run at any time, any number of times.
 */
export const reconcileOrderWorkflow = createWorkflow(ID, (input: ReconcileOrderInput) => {
  // `validate` is skipped once the order has a purchase, so that it cannot block taking points
  // back.
  const validate = createValidateOnceHook(ID, input, async ({ order_id }, container) =>
    Boolean(await loyaltyOf(container).purchases.findByOrder(order_id))
  )
  const { purchase, customer_ids, recorded } = settleOrderStep(input)
  afterPurchase({ customer_ids })
  const purchaseRecorded = createHookWhen(
    "purchaseRecorded",
    { purchase: purchase as Purchase },
    { recorded },
    (it) => it.recorded
  )
  return new WorkflowResponse({ purchase }, { hooks: [validate, purchaseRecorded] })
})

watchHooks(reconcileOrderWorkflow)
