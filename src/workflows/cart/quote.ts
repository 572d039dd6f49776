import type { MedusaContainer } from "@medusajs/framework/types"
import { priceBasket } from "../../core/pricing/price-basket"
import type { Pricing, PricingRequest } from "../../core/pricing/types"
import { ours, sameAdjustments } from "../shared/adjustments"
import type { PartRow } from "../shared/amounts"
import { basketOfCart, type CartRow } from "./read-cart"
import { forecastShipping, SAME_SHIPPING } from "./shipping-forecast"
import { withPricing } from "./totals"

/** What a request would make of a cart. */
export interface Quote {
  /** The cart as it will be. */
  cart: CartRow
  pricing: Pricing
  /** Medusa must price the shipping again once the goods have their discounts. */
  moves_shipping: boolean
  estimated: boolean
}

export async function quoteCart(
  container: MedusaContainer,
  cart: CartRow,
  request: PricingRequest
): Promise<Quote> {
  const price = (basis: CartRow): Pick<Quote, "cart" | "pricing"> => {
    const pricing = priceBasket(basketOfCart(basis), request)
    return { pricing, cart: withPricing(basis, pricing) }
  }
  const first = price(cart)
  const { methods, estimated } = hasSameAdjustments(cart.items, first.cart.items)
    ? SAME_SHIPPING
    : await forecastShipping(container, first.cart)

  return {
    ...(methods ? price({ ...cart, shipping_methods: methods }) : first),
    moves_shipping: methods !== null || estimated,
    estimated,
  }
}

/** Whether two versions of the same parts, in the same order, have the same loyalty discounts. */
export function hasSameAdjustments(parts: readonly PartRow[], wanted: readonly PartRow[]): boolean {
  return parts.every((part, index) => sameAdjustments(ours(part), ours(wanted[index])))
}
