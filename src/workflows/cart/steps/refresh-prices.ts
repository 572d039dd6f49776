import { createStep } from "@medusajs/framework/workflows-sdk"
import { refreshPrices } from "../../../operations/tiers/open-carts"

export interface RefreshCartPricesInput {
  cart_id: string
}

export const refreshCartPricesStep = createStep(
  "refresh-loyalty-cart-prices",
  async ({ cart_id }: RefreshCartPricesInput, { container }) => {
    await refreshPrices(container, cart_id)
  }
)
