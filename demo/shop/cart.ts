import type { HttpTypes } from "@medusajs/types"
import { completeCart } from "medusa-plugin-loyalty-storefront/client"
import { throwIfRefused } from "medusa-plugin-loyalty-storefront/react"
import { sdk } from "./medusa"

type Cart = HttpTypes.StoreCart

const CART_ID = "sample_shop_cart"
const FIELDS = {
  fields: "+completed_at,+items.original_total,+original_item_total,+original_shipping_total",
}

export function forgetCart(): void {
  localStorage.removeItem(CART_ID)
}

export async function findCart(): Promise<Cart | null> {
  const id = localStorage.getItem(CART_ID)
  const cart = id ? (await sdk.store.cart.retrieve(id, FIELDS)).cart : null
  return cart && !cart.completed_at ? cart : null
}

/** The sample shop asks for no address, and takes the first way of shipping. */
export async function addToCart(region: HttpTypes.StoreRegion, variant_id: string): Promise<void> {
  const shipping_address = {
    address_1: "1 Market Street",
    country_code: region.countries?.[0]?.iso_2,
  }
  const cart =
    (await findCart()) ??
    (await sdk.store.cart.create({ region_id: region.id, shipping_address })).cart
  localStorage.setItem(CART_ID, cart.id)
  await sdk.store.cart.createLineItem(cart.id, { variant_id, quantity: 1 })
  if (!cart.shipping_methods?.length) {
    const [option] = (await sdk.store.fulfillment.listCartOptions({ cart_id: cart.id }))
      .shipping_options
    if (option) await sdk.store.cart.addShippingMethod(cart.id, { option_id: option.id })
  }
}

export async function setQuantity(cart: Cart, itemId: string, quantity: number): Promise<void> {
  await (quantity > 0
    ? sdk.store.cart.updateLineItem(cart.id, itemId, { quantity })
    : sdk.store.cart.deleteLineItem(cart.id, itemId))
}

/** Pays with Medusa's manual provider. */
export async function placeOrder(cart: Cart): Promise<HttpTypes.StoreOrder> {
  if (cart.total > 0) {
    await sdk.store.payment.initiatePaymentSession(cart, { provider_id: "pp_system_default" })
  }
  const answer = throwIfRefused(await completeCart(sdk, cart.id))
  if (answer.type !== "order") throw new Error(answer.error.message)
  forgetCart()
  return answer.order
}
