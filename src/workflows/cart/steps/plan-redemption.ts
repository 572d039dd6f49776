import type { MedusaContainer } from "@medusajs/framework/types"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { priceBasket } from "../../../core/pricing/price-basket"
import { type Outcome, POINTS, type RedeemEntry } from "../../../core/pricing/types"
import { checkOpen } from "../../../core/program"
import { insufficientPoints } from "../../../core/refusal"
import { basketOfCart, type CartRow, readOwnCart } from "../../../medusa/cart/read-cart"
import { withEarlierLines } from "../../../medusa/cart/reward-lines"
import type { CartPlan } from "../../../medusa/cart/write-cart"
import { graph, loyaltyOf } from "../../../medusa/services"
import type { CartEntry } from "../../../modules/loyalty/cart-requests"
import { planFor } from "../../../operations/quote/cart-changes"
import { checkExpectedTotal, previewOf } from "../../../operations/quote/describe-quote"
import { type CartPricingRequest, pricingRequest } from "../../../operations/quote/pricing-request"
import { quoteCart } from "../../../operations/quote/quote-cart"
import { pointsBody, redeemBody, type RedeemEntryInput } from "../../../operations/quote/schemas"
import { resolveCodes } from "../../../operations/rewards/load-wallet"
import { enforce, refused } from "../../../utils/errors"
import { parseInput } from "../../../utils/input"
import type { CartPreview } from "../../../wire/carts"

export interface CartOwner {
  cart_id: string
  /** The customer who owns the cart. */
  customer_id: string
}

/** Either all the cart's entries (`redeem`), or only the points on the order (`order_points`). */
export type RedemptionChange = CartOwner & {
  redeem?: RedeemEntryInput[]
  expected_total?: number
  order_points?: { points?: number }
}

export interface PlannedRedemption {
  plan: CartPlan
  preview: CartPreview
  has_payment_collection: boolean
  has_gift_cards: boolean
}

/** Plans the whole change without writing, so that a refusal comes before any write. */
export const planRedemptionStep = createStep(
  "plan-loyalty-redemption",
  async (change: RedemptionChange, { container }) => {
    const { cart_id, customer_id, order_points, redeem = [], expected_total } = change
    const body = parseInput(redeemBody, { redeem, expected_total })
    const [cart, from, has_payment_collection, wanted] = await Promise.all([
      readOwnCart(container, change),
      loyaltyOf(container).cartRequests.find(cart_id),
      hasPaymentCollection(container, cart_id),
      resolveCodes(container, customer_id, body.redeem),
    ])

    const earlier = from?.customer_id === customer_id ? from.entries : []
    const others = earlier.filter((entry) => entry.reward_id !== POINTS || entry.target !== "order")
    const given = await pricingRequest(container, cart, customer_id, {
      entries: order_points ? others : withEarlierLines(wanted, earlier),
      mode: order_points ? "keep" : "ask",
    })
    const request = order_points ? withOrderPoints(cart, given, order_points) : given
    const quote = await quoteCart(container, cart, request, from?.entries ?? [])

    const kept = order_points ? quote.entries.slice(0, -1) : []
    const asked = quote.pricing.outcomes.slice(kept.length)
    enforce(...asked.map((outcome) => outcome.refusal))
    const preview = await previewOf(container, customer_id, quote, request)
    if (!preview.estimated) {
      checkExpectedTotal(preview, expected_total)
    }

    const isOpenEnded = (entry: RedeemEntry): boolean =>
      (order_points ? order_points.points : entry.amount) === undefined
    const entries = [
      ...kept,
      ...asked.flatMap((it, index) =>
        fixed(quote.entries[kept.length + index], it, isOpenEnded(it.entry))
      ),
    ]
    const to = entries.length ? { customer_id, entries, applied_points: quote.pricing.spent } : null
    return new StepResponse<PlannedRedemption>({
      plan: planFor(cart, quote, { from, to }),
      preview,
      has_payment_collection,
      has_gift_cards: request.gift_card_funds !== null,
    })
  }
)

/** The other entries keep what they have, and the order's points come out of the rest. */
function withOrderPoints(
  cart: CartRow,
  others: CartPricingRequest,
  body: unknown
): CartPricingRequest {
  const left = Math.max(others.balance - priceBasket(basketOfCart(cart), others).spent, 0)
  // With nothing left, "as many as possible" stays open, so that it can still be refused.
  const { points: amount = left || undefined } = parseInput(pointsBody, body)
  if (amount && amount > left) {
    const closed = checkOpen(others.program, cart.currency_code.toLowerCase())
    throw refused(closed ?? insufficientPoints(amount, left))
  }
  return { ...others, entries: [...others.entries, { reward_id: POINTS, target: "order", amount }] }
}

/**
 * Fixes an entry's cost when it is asked for, so that no later change of the cart takes more. "As
 * many points as possible" becomes a number, and a reward keeps its voucher or its price.
 */
function fixed(
  entry: CartEntry,
  { points, reward, use }: Outcome,
  openEnded: boolean
): CartEntry[] {
  if (entry.reward_id !== POINTS) {
    const funding = use && (use.voucher_id ? { voucher_id: use.voucher_id } : { max_cost: points })
    return reward ? [{ ...entry, reward_id: reward.id, ...funding }] : []
  }
  const amount = openEnded ? points : entry.amount
  return amount ? [{ ...entry, amount }] : []
}

async function hasPaymentCollection(container: MedusaContainer, cartId: string): Promise<boolean> {
  const links = await graph(container, {
    entity: "cart_payment_collection",
    fields: ["payment_collection_id"],
    filters: { cart_id: cartId },
  })
  return links.length > 0
}
