import type { HttpTypes } from "@medusajs/types"
import { completeCart, refusalOf } from "medusa-plugin-loyalty-storefront/client"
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

export function hasCart(): boolean {
  return localStorage.getItem(CART_ID) !== null
}

/** Makes a guest's cart the signed-in customer's. */
export async function adoptCart(): Promise<void> {
  const cart = await findCart()
  await (cart ? sdk.store.cart.transferCart(cart.id) : forgetCart())
}

export async function findCart(): Promise<Cart | null> {
  const id = localStorage.getItem(CART_ID)
  const { cart } = id ? await sdk.store.cart.retrieve(id, FIELDS).catch(unlessGone) : { cart: null }
  return cart && !cart.completed_at ? cart : null
}

/** The cart may be of an earlier store on this port. */
function unlessGone(error: unknown): { cart: null } {
  if (refusalOf(error)?.code !== "not_found") throw error
  return { cart: null }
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

/** Pays with Medusa's manual provider. A guest gives an `email`. */
export async function placeOrder(cart: Cart, email?: string): Promise<HttpTypes.StoreOrder> {
  if (email) await sdk.store.cart.update(cart.id, { email })
  if (cart.total > 0) {
    await sdk.store.payment.initiatePaymentSession(cart, { provider_id: "pp_system_default" })
  }
  const answer = throwIfRefused(await completeCart(sdk, cart.id))
  if (answer.type !== "order") throw new Error(answer.error.message)
  forgetCart()
  return answer.order
}
