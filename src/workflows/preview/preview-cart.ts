import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { readOwnCart } from "../../medusa/cart/read-cart"
import { withEarlierLines } from "../../medusa/cart/reward-lines"
import { loyaltyOf } from "../../medusa/services"
import { parseInput } from "../../utils/input"
import { pricingRequest } from "../cart/pricing-request"
import { quoteCart } from "../cart/quote"
import { previewBody, type RedeemEntryInput } from "../cart/schemas"
import { previewOf } from "./cart-preview"

export interface PreviewCartInput {
  cart_id: string
  /** Must be the cart's own. */
  customer_id: string
  /** Without it, what is on the cart now. */
  redeem?: RedeemEntryInput[]
}

export const previewCartStep = createStep(
  "preview-loyalty-cart",
  async ({ cart_id, customer_id, redeem }: PreviewCartInput, { container }) => {
    const asked = redeem && parseInput(previewBody, { redeem }).redeem
    const [cart, stored] = await Promise.all([
      readOwnCart(container, { cart_id, customer_id }),
      loyaltyOf(container).cartRequests.find(cart_id),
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

/** Says what a cart would come to. It writes nothing, and its refusals are part of the answer. */
export const previewCartWorkflow = createWorkflow(
  "preview-loyalty-cart",
  (input: PreviewCartInput) => new WorkflowResponse(previewCartStep(input))
)
