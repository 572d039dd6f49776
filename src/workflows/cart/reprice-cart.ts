import { PromotionActions } from "@medusajs/framework/utils"
import {
  createStep,
  createWorkflow,
  StepResponse,
  transform,
  when,
} from "@medusajs/framework/workflows-sdk"
import {
  refreshCartShippingMethodsWorkflow,
  updateCartPromotionsWorkflow,
  useQueryGraphStep,
} from "@medusajs/medusa/core-flows"
import { readCart } from "../../medusa/cart/read-cart"
import type { CartPlan } from "../../medusa/cart/write-cart"
import { loyaltyOf } from "../../medusa/services"
import { codesOn, type PerkCart } from "../../medusa/tiers/promotions"
import { planFor } from "./plan"
import { pricingRequest } from "./pricing-request"
import { quoteCart } from "./quote"
import { writePlanStep } from "./steps/write-cart-plan"

export interface RepriceCartInput {
  cart_id: string
}

const planRepriceStep = createStep(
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

export const FOLLOW_SHIPPING_WORKFLOW = "follow-loyalty-shipping"

/** Lets Medusa work out the shipping and its promotions again, and fits the discounts to the result. */
export const followShippingWorkflow = createWorkflow(
  FOLLOW_SHIPPING_WORKFLOW,
  ({ cart_id }: RepriceCartInput) => {
    refreshCartShippingMethodsWorkflow.runAsStep({ input: { cart_id } })
    const { data } = useQueryGraphStep({
      entity: "cart",
      fields: ["id", "promotions.code"],
      filters: { id: cart_id },
    })
    const promo_codes = transform(data, ([cart]: PerkCart[]) => codesOn(cart))
    updateCartPromotionsWorkflow.runAsStep({
      input: { cart_id, promo_codes, action: PromotionActions.REPLACE },
    })
    writePlanStep(planRepriceStep({ cart_id }))
  }
)

/** Fits a cart's loyalty discounts to the cart as it now is. The caller holds the cart's lock. */
export const repriceCartWorkflow = createWorkflow(
  "reprice-loyalty-cart",
  ({ cart_id }: RepriceCartInput) => {
    const planned = planRepriceStep({ cart_id })
    writePlanStep(planned)
    when("ripples", planned, ({ plan }) => !!plan?.ripples).then(() => {
      followShippingWorkflow.runAsStep({ input: { cart_id } })
    })
  }
)
