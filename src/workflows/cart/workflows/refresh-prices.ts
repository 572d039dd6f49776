import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type RefreshCartPricesInput, refreshCartPricesStep } from "../steps/refresh-prices"

/** Has Medusa price a cart again, and with it the loyalty discounts. A failure is only logged. */
export const refreshCartPricesWorkflow = createWorkflow(
  "refresh-loyalty-cart-prices",
  (input: RefreshCartPricesInput) => {
    refreshCartPricesStep(input)
  }
)
