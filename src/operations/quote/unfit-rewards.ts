// Medusa refuses a whole request if it cannot sell one line, so a reward's line is removed first.
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { sameAmount } from "../../core/decimal"
import { priceBasket } from "../../core/pricing/price-basket"
import { obstacleTo } from "../../core/pricing/sellable"
import { basketOfCart, type CartRow, readCart } from "../../medusa/cart/read-cart"
import { totalsOf } from "../../medusa/cart/totals"
import { orderIdOf } from "../../medusa/internals/open-carts"
import { readVariants } from "../../medusa/products/read-variants"
import { loyaltyOf } from "../../medusa/services"
import type { CartRequest } from "../../modules/loyalty/cart-requests"
import { salesContextOf } from "../rewards/load-wallet"
import { pricingRequest } from "./pricing-request"
import { quoteCart } from "./quote-cart"

/**
 * Removes the rewards' lines that Medusa could not price again, and returns their ids. The
 * repricing that follows brings back any unit that they had replaced.
 */
export async function removeUnsellableLines(
  container: MedusaContainer,
  cartId: string
): Promise<string[]> {
  const found = await cartWithRewardLines(container, cartId)
  if (!found) {
    return []
  }
  const { cart, stored } = found
  const given = stored.entries.flatMap((entry) => entry.given ?? [])
  const benefits = given.map(({ benefit }) => benefit)
  const variants = await readVariants(container, benefits, salesContextOf(cart, stored.customer_id))
  const unsellable = cart.items.filter(({ id, is_custom_price }) => {
    const benefit = given.find(({ line_id }) => line_id === id)?.benefit
    const lacksPrice = !is_custom_price && !variants.get(benefit?.variant_id ?? "")?.has_price
    return benefit && (lacksPrice || obstacleTo(benefit, variants))
  })
  const ids = unsellable.map(({ id }) => id)
  if (ids.length > 0) {
    await container.resolve(Modules.CART).softDeleteLineItems(ids)
  }
  return ids
}

/**
 * Whether a reward's product is unsellable, and the cart costs the same without it. Only then can
 * it be removed at checkout, since a new total needs a new payment.
 */
export async function canLeaveAtCheckout(
  container: MedusaContainer,
  cartId: string
): Promise<boolean> {
  const found = await cartWithRewardLines(container, cartId)
  if (!found) {
    return false
  }
  const { cart, stored } = found
  const { customer_id, entries } = stored
  const request = await pricingRequest(container, cart, customer_id, { entries, mode: "keep" })
  const { outcomes } = priceBasket(basketOfCart(cart), request)
  const isUnfit = entries.some(({ given }, index) => {
    const isSoldOut = outcomes[index].refusal?.code === "out_of_stock"
    return given && (isSoldOut || obstacleTo(given.benefit, request.wallet.variants))
  })
  // A crash can leave a cart open whose own order has taken the last of the stock.
  if (!isUnfit || (await orderIdOf(container, cartId))) {
    return false
  }
  const quote = await quoteCart(container, cart, request, entries)
  return sameAmount(totalsOf(quote.cart).total, totalsOf(cart).total)
}

async function cartWithRewardLines(
  container: MedusaContainer,
  cartId: string
): Promise<{ cart: CartRow; stored: CartRequest } | null> {
  const stored = await loyaltyOf(container).cartRequests.find(cartId)
  const cart = stored?.entries.some(({ given }) => given) && (await readCart(container, cartId))
  return stored && cart && !cart.completed_at ? { cart, stored } : null
}
