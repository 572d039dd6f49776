import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { readOwnCart } from "../../../medusa/cart/read-cart"
import { withEarlierLines } from "../../../medusa/cart/reward-lines"
import { loyaltyOf } from "../../../medusa/services"
import { previewOf } from "../../../operations/quote/describe-quote"
import { pricingRequest } from "../../../operations/quote/pricing-request"
import { quoteCart } from "../../../operations/quote/quote-cart"
import { previewBody, type RedeemEntryInput } from "../../../operations/quote/schemas"
import { resolveCodes } from "../../../operations/rewards/load-wallet"
import { parseInput } from "../../../utils/input"

export interface PreviewCartInput {
  cart_id: string
  /** The customer who owns the cart. */
  customer_id: string
  /** By default, the entries that are on the cart now. */
  redeem?: RedeemEntryInput[]
}

export const previewCartStep = createStep(
  "preview-loyalty-cart",
  async ({ cart_id, customer_id, redeem }: PreviewCartInput, { container }) => {
    const sent = redeem && parseInput(previewBody, { redeem }).redeem
    const [cart, stored, asked] = await Promise.all([
      readOwnCart(container, { cart_id, customer_id }),
      loyaltyOf(container).cartRequests.find(cart_id),
      sent && resolveCodes(container, customer_id, sent),
    ])
    const earlier = stored?.customer_id === customer_id ? stored.entries : []
    const request = await pricingRequest(container, cart, customer_id, {
      entries: asked ? withEarlierLines(asked, earlier) : earlier,
      mode: asked ? "ask" : "keep",
    })
    const quote = await quoteCart(container, cart, request, stored?.entries ?? [])
    return new StepResponse(await previewOf(container, customer_id, quote, request))
  }
)
