import { isRefused, type Outcome, REFUSAL_HEADERS } from "./refusals"
import { settle } from "./settle"
import { type Sdk, segment, sendThrough } from "./transport"

// Medusa's own refusal has no code, and names the inventory item and the warehouse by their ids.
const NO_STOCK = /^Not enough stock available/
export const SOLD_OUT = {
  code: "insufficient_inventory",
  message: "An item in your cart is no longer in stock. Remove it or lower its quantity.",
}

type RequestHeaders = Record<string, string>

interface Completion {
  type: string
  error?: { type: string; message: string }
}

interface CartSdk<Answer> extends Sdk {
  store: { cart: { complete(id: string, query: object, headers: RequestHeaders): Promise<Answer> } }
}

/**
 * Takes the place of `sdk.store.cart.complete`. It answers the order, or else `{refusal}` with a
 * sentence for the shopper. A cart with nothing left to pay needs no payment session.
 */
export async function completeCart<Answer extends Completion>(
  sdk: CartSdk<Answer>,
  cartId: string,
  headers: RequestHeaders = {}
): Promise<Outcome<Answer>> {
  const outcome = await settle<Answer>(async () => {
    const id = segment(cartId)
    // Order pages expect a payment collection. Medusa answers the cart's own, if it has one.
    const body = { cart_id: cartId }
    await sendThrough(sdk, { headers })("POST", "/store/payment-collections", { body })
    return sdk.store.cart.complete(id, {}, { ...headers, ...REFUSAL_HEADERS })
  })
  if (isRefused(outcome)) {
    const { code, message } = outcome.refusal
    return code === SOLD_OUT.code || NO_STOCK.test(message) ? { refusal: SOLD_OUT } : outcome
  }
  // A declined payment comes with status 200.
  const { error } = outcome
  return error ? { refusal: { code: error.type, message: error.message } } : outcome
}
