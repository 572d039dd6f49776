import { PromotionActions } from "@medusajs/framework/utils"
import { createWorkflow, transform } from "@medusajs/framework/workflows-sdk"
import {
  refreshCartShippingMethodsWorkflow,
  updateCartPromotionsWorkflow,
  useQueryGraphStep,
} from "@medusajs/medusa/core-flows"
import { codesOn, type PerkCart } from "../../../medusa/tiers/promotions"
import { planRepriceStep, type RepriceCartInput } from "../steps/plan-reprice"
import { writeCartPlanStep } from "../steps/write-cart-plan"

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
    writeCartPlanStep(planRepriceStep({ cart_id }))
  }
)
