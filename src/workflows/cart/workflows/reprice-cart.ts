import { createWorkflow, when } from "@medusajs/framework/workflows-sdk"
import { planRepriceStep, type RepriceCartInput } from "../steps/plan-reprice"
import { writeCartPlanStep } from "../steps/write-cart-plan"
import { followShippingWorkflow } from "./follow-shipping"

/** Fits a cart's loyalty discounts to the cart as it now is. The caller holds the cart's lock. */
export const repriceCartWorkflow = createWorkflow(
  "reprice-loyalty-cart",
  ({ cart_id }: RepriceCartInput) => {
    const planned = planRepriceStep({ cart_id })
    writeCartPlanStep(planned)
    when("changes-shipping", planned, ({ plan }) => !!plan?.changes_shipping).then(() => {
      followShippingWorkflow.runAsStep({ input: { cart_id } })
    })
  }
)
