import {
  createWorkflow,
  transform,
  when,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import {
  acquireLockStep,
  refreshCartItemsWorkflow,
  refreshPaymentCollectionForCartWorkflow,
  releaseLockStep,
} from "@medusajs/medusa/core-flows"
import type { RedeemEntryInput } from "../../../operations/quote/schemas"
import type { CartPreview } from "../../../wire/carts"
import { checkExpectedTotalStep } from "../steps/check-expected-total"
import { type CartOwner, planRedemptionStep, type RedemptionChange } from "../steps/plan-redemption"
import { previewCartStep } from "../steps/preview-cart"
import { writeCartPlanStep } from "../steps/write-cart-plan"
import { followShippingWorkflow } from "./follow-shipping"

export interface ApplyRedemptionInput extends CartOwner {
  redeem: RedeemEntryInput[]
  /** Refuses with `total_mismatch` if the cart would come to anything else. */
  expected_total?: number
}

export interface ApplyPointsInput extends CartOwner {
  /** By default, as many as possible. 0 removes the points. */
  points?: number
}

export type RemoveRedemptionInput = CartOwner

/** Replaces what was asked for on a cart. Any refusal changes nothing. */
export const applyRedemptionWorkflow = createWorkflow(
  "apply-loyalty-redemption",
  (input: ApplyRedemptionInput) => changeRedemption(input)
)

/** Sets the points on the order, and leaves other entries alone. */
export const applyPointsWorkflow = createWorkflow(
  "apply-loyalty-points",
  ({ cart_id, customer_id, points }: ApplyPointsInput) =>
    changeRedemption({ cart_id, customer_id, order_points: { points } })
)

/** Removes all points and rewards from a cart. */
export const removeRedemptionWorkflow = createWorkflow(
  "remove-loyalty-redemption",
  ({ cart_id, customer_id }: RemoveRedemptionInput) => changeRedemption({ cart_id, customer_id })
)

/** The steps of the three workflows above. A sub-workflow would cost each request a transaction. */
function changeRedemption(change: RedemptionChange): WorkflowResponse<CartPreview> {
  const { cart_id, customer_id, expected_total } = change
  acquireLockStep({ key: cart_id, timeout: 5, ttl: 10 })

  const planned = planRedemptionStep(change)
  writeCartPlanStep({ plan: planned.plan })

  const afterShipping = when("changes-shipping", planned, (it) => it.plan.changes_shipping).then(
    () => {
      followShippingWorkflow.runAsStep({ input: { cart_id } })
      const preview = previewCartStep({ cart_id, customer_id })
      checkExpectedTotalStep({ preview, expected_total })
      return preview
    }
  )
  // The gift-card plugin fits its credit to the total only within this workflow.
  when("has-gift-cards", planned, (it) => it.has_gift_cards).then(() => {
    refreshCartItemsWorkflow.runAsStep({ input: { cart_id } })
  })
  when("has-payment-collection", planned, (it) => it.has_payment_collection).then(() => {
    refreshPaymentCollectionForCartWorkflow.runAsStep({ input: { cart_id } })
  })

  releaseLockStep({ key: cart_id })
  return new WorkflowResponse(
    transform({ planned, afterShipping }, (it) => it.afterShipping ?? it.planned.preview)
  )
}
