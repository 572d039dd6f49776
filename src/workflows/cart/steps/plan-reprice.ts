import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { readCart } from "../../../medusa/cart/read-cart"
import type { CartPlan } from "../../../medusa/cart/write-cart"
import { loyaltyOf } from "../../../medusa/services"
import { planFor } from "../../../operations/quote/cart-changes"
import { pricingRequest } from "../../../operations/quote/pricing-request"
import { quoteCart } from "../../../operations/quote/quote-cart"

export interface RepriceCartInput {
  cart_id: string
}

export const planRepriceStep = createStep(
  "plan-loyalty-reprice",
  async ({ cart_id }: RepriceCartInput, { container }) => {
    const from = await loyaltyOf(container).cartRequests.find(cart_id)
    const cart = from && (await readCart(container, cart_id))
    if (!cart || cart.completed_at) {
      return new StepResponse({ plan: null as CartPlan | null })
    }
    // A cart that changes owner loses its redemptions.
    const kept = cart.customer_id === from.customer_id
    const request = await pricingRequest(container, cart, from.customer_id, {
      entries: kept ? from.entries : [],
      mode: "keep",
    })
    const quote = await quoteCart(container, cart, request, from.entries)
    const { entries, pricing } = quote
    const to = entries.length ? { ...from, entries, applied_points: pricing.spent } : null
    return new StepResponse({ plan: planFor(cart, quote, { from, to }) })
  }
)
