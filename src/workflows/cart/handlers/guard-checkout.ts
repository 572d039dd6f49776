import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { orderIdOf } from "../../../medusa/internals/open-carts"
import type { HookContext } from "../../../medusa/internals/join-steps"
import { loyaltyOf } from "../../../medusa/services"
import { publishEvents } from "../../../operations/events/publish-events"
import { type CheckoutCart, holdFor, isDiscounted } from "../../../operations/quote/checkout-hold"
import { guardTierPrices } from "../../../operations/tiers/follow-groups"
import { guardTierPromotion } from "../../../operations/tiers/guard-promotion"

export interface CheckoutHold {
  hold_id: string | null
}

/**
 * For `completeCartWorkflow.hooks.validate`. Refuses a cart whose loyalty discounts are not what
 * the pricing gives or that has another tier's promotion, and holds what pays for the discounts.
 * Its compensation is `releaseCheckoutHold`.
 */
export async function guardCheckout(
  { cart }: { cart: CheckoutCart },
  { container }: Pick<HookContext, "container">
): Promise<StepResponse<CheckoutHold>> {
  const { cartRequests, holds } = loyaltyOf(container)
  const [stored] = await Promise.all([
    cart.completed_at ? null : cartRequests.find(cart.id),
    guardTierPrices(container, cart).then(() => guardTierPromotion(container, cart)),
  ])
  // A crash can leave a cart that has its order and is not marked as completed.
  if (
    cart.completed_at ||
    ((stored || isDiscounted(cart)) && (await orderIdOf(container, cart.id)))
  ) {
    return new StepResponse<CheckoutHold>({ hold_id: null })
  }
  const request = await holdFor(container, cart, stored)
  if (!request) {
    await holds.takeNothing(cart.id, new Date())
  }
  return new StepResponse<CheckoutHold>({
    hold_id: request && (await holds.take(request, new Date())),
  })
}

/** The compensation of `guardCheckout`. */
export async function releaseCheckoutHold(
  held: CheckoutHold | undefined,
  { container }: Pick<HookContext, "container">
): Promise<void> {
  if (held?.hold_id) {
    await loyaltyOf(container).holds.release(held.hold_id, new Date())
    await publishEvents(container)
  }
}
