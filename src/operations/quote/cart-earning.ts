import type { MedusaContainer } from "@medusajs/framework/types"
import { priceBasket } from "../../core/pricing/price-basket"
import { Forecast } from "../../medusa/cart/forecast"
import { withPromotions } from "../../medusa/cart/promotion-context"
import { basketOfCart, type CartRow, readOpenCart } from "../../medusa/cart/read-cart"
import { loyaltyOf } from "../../medusa/services"
import { readPerks } from "../../medusa/tiers/promotions"
import type { CartQuote } from "../../wire/quotes"
import { earningTier, NEW_CUSTOMER } from "../tiers/earning-tier"
import { earningOf } from "./describe-quote"
import { pricingRequest } from "./pricing-request"
import { quoteCart } from "./quote-cart"

export interface QuoteCartInput {
  cart_id: string
  /** Who asks. Anyone but the cart's owner is told what a new member would earn. */
  customer_id?: string | null
  locale?: string
}

export async function quoteCartEarning(
  container: MedusaContainer,
  { cart_id, customer_id: asking, locale }: QuoteCartInput
): Promise<CartQuote> {
  const [cart, stored] = await Promise.all([
    readOpenCart(container, cart_id),
    loyaltyOf(container).cartRequests.find(cart_id),
  ])
  const customer_id = asking && asking === cart.customer_id ? asking : NEW_CUSTOMER
  const entries = stored?.customer_id === customer_id ? stored.entries : []
  const request = await pricingRequest(container, cart, customer_id, { entries, mode: "keep" })
  let priced = await quoteCart(container, cart, request, stored?.entries ?? [])
  const joined = customer_id === NEW_CUSTOMER && (await withFirstTier(container, priced.cart))
  if (joined) {
    priced = { ...priced, cart: joined, pricing: priceBasket(basketOfCart(joined), request) }
  }
  const shopper = { customer_id, program: request.program, locale }
  const { counted: _, ...quote } = await earningOf(container, priced, shopper)
  return quote
}

/** The cart with the promotion of the tier that every new member gets. Null if there is none. */
async function withFirstTier(container: MedusaContainer, cart: CartRow): Promise<CartRow | null> {
  const promoId = (await earningTier(container, NEW_CUSTOMER, new Date()))?.promo_id
  const [perk] = await readPerks(container, promoId ? [promoId] : [])
  return perk?.active
    ? withPromotions(cart, await new Forecast(container, cart.id).actions(cart, [], [perk.code]))
    : null
}
