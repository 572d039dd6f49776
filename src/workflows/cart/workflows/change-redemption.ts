import type { AdditionalData } from "@medusajs/framework/types"
import {
  createHook,
  createWorkflow,
  type Hook,
  transform,
  when,
  type WorkflowData,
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
import {
  type CartOwner,
  type PlannedRedemption,
  planRedemptionStep,
  type RedemptionChange,
} from "../steps/plan-redemption"
import { previewCartStep } from "../steps/preview-cart"
import { writeCartPlanStep } from "../steps/write-cart-plan"
import { followShippingWorkflow } from "./follow-shipping"

export interface ApplyRedemptionInput extends CartOwner, AdditionalData {
  redeem: RedeemEntryInput[]
  /** Refuses with `total_mismatch` if the cart would come to anything else. */
  expected_total?: number
}

export interface ApplyPointsInput extends CartOwner, AdditionalData {
  /** By default, as many as possible. 0 removes the points. */
  points?: number
}

export type RemoveRedemptionInput = CartOwner

/** Replaces what was asked for on a cart. Any refusal changes nothing. */
export const applyRedemptionWorkflow = createWorkflow(
  "apply-loyalty-redemption",
  (input: ApplyRedemptionInput) => applyWithHooks(input, input)
)

/** Sets the points on the order, and leaves other entries alone. */
export const applyPointsWorkflow = createWorkflow(
  "apply-loyalty-points",
  (input: ApplyPointsInput) => {
    const { cart_id, customer_id, points } = input
    return applyWithHooks(input, { cart_id, customer_id, order_points: { points } })
  }
)

/** Removes all points and rewards from a cart. */
export const removeRedemptionWorkflow = createWorkflow(
  "remove-loyalty-redemption",
  ({ cart_id, customer_id }: RemoveRedemptionInput) => {
    const change = { cart_id, customer_id }
    const preview = write(change, lockAndPlan(change))
    releaseLockStep({ key: cart_id })
    return new WorkflowResponse(preview)
  }
)

type ApplyHooks<Input> = [
  Hook<"validate", { input: Input; preview: CartPreview }, unknown>,
  Hook<"redemptionApplied", CartOwner & AdditionalData & { preview: CartPreview }, unknown>,
]

// The three workflows share these steps. A sub-workflow would cost each request its own transaction.

function applyWithHooks<Input extends AdditionalData>(
  input: Input,
  change: RedemptionChange
): WorkflowResponse<CartPreview, ApplyHooks<Input>> {
  const { cart_id, customer_id } = change
  const planned = lockAndPlan(change)
  const validate = createHook("validate", { input, preview: planned.preview })
  const preview = write(change, planned)
  const { additional_data } = input
  const applied = createHook("redemptionApplied", {
    cart_id,
    customer_id,
    preview,
    additional_data,
  })
  releaseLockStep({ key: cart_id })
  return new WorkflowResponse(preview, { hooks: [validate, applied] })
}

function lockAndPlan(change: RedemptionChange): WorkflowData<PlannedRedemption> {
  acquireLockStep({ key: change.cart_id, timeout: 5, ttl: 10 })
  return planRedemptionStep(change)
}

function write(
  { cart_id, customer_id, expected_total }: RedemptionChange,
  planned: WorkflowData<PlannedRedemption>
): WorkflowData<CartPreview> {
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

  return transform({ planned, afterShipping }, (it) => it.afterShipping ?? it.planned.preview)
}
