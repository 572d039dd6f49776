import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { purchaseOf, untilFresh } from "../../../modules/loyalty/purchases/records"
import { passOnWaiting } from "../../../operations/guests/claims"
import { reconcile, type ReconcileOrderInput } from "../../../operations/purchases/reconcile"
import { createEventStep } from "../../events/steps/create-event-step"

// It has no compensation: it only ever moves the books towards the order as it stands.
export const settleOrderStep = createEventStep(
  "settle-loyalty-order",
  async (input: ReconcileOrderInput, { container }) => {
    const reconciled = await untilFresh(() => reconcile(container, input))
    // A guest's order may be for an address that its owner has already proven.
    const claimants = await passOnWaiting(container, reconciled.customer_ids)
    const moved =
      claimants.length > 0 && (await loyaltyOf(container).purchases.findByOrder(input.order_id))
    return new StepResponse({
      ...reconciled,
      purchase: moved ? purchaseOf(moved) : reconciled.purchase,
      customer_ids: [...reconciled.customer_ids, ...claimants],
    })
  }
)
