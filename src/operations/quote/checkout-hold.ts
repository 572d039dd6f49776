import { Modules } from "@medusajs/framework/utils"
import { paymentOf } from "../../core/pricing/payment"
import { priceBasket } from "../../core/pricing/price-basket"
import { POINTS, type Pricing } from "../../core/pricing/types"
import { refusal, type Refusal } from "../../core/refusal"
import { ours } from "../../medusa/adjustments"
import { giftCardFunds } from "../../medusa/cart/gift-cards"
import { basketOfCart, type CartRow } from "../../medusa/cart/read-cart"
import { isStillGiven, withGrantedQuantity } from "../../medusa/cart/reward-lines"
import { withPricing } from "../../medusa/cart/totals"
import type { HookContext } from "../../medusa/internals/join-steps"
import { loyaltyOf } from "../../medusa/services"
import type { PerkCart } from "../../medusa/tiers/promotions"
import type { CartRequest } from "../../modules/loyalty/cart-requests"
import type { HoldRequest } from "../../modules/loyalty/purchases/holds"
import { CART_BARRED } from "../../modules/loyalty/shared/events"
import { enforce, refused } from "../../utils/errors"
import { rulesForCart } from "../earning/line-rules"
import { loadProgramFor } from "../members/membership"
import { loadWallet, salesContextOf } from "../rewards/load-wallet"
import { hasSameAdjustments } from "./quote-cart"

/** The cart that `completeCartWorkflow` hands to its `validate` hook. */
export type CheckoutCart = CartRow & PerkCart

/** What pays for a cart's discounts. Null if it has none. */
export async function holdFor(
  container: HookContext["container"],
  cart: CheckoutCart,
  stored: CartRequest | null
): Promise<HoldRequest | null> {
  if (!stored || stored.customer_id !== cart.customer?.id) {
    if (isDiscounted(cart) || stored?.entries.some((entry) => entry.given)) {
      throw refused(changed())
    }
    return null
  }
  const { customer_id, entries, applied_points } = stored
  if (entries.some((entry) => entry.reward_id !== POINTS)) {
    // The hold of an earlier checkout attempt must not count towards a reward's limit.
    await loyaltyOf(container).holds.releaseOn(cart.id, new Date())
  }
  const [program, wallet, gift_card_funds] = await Promise.all([
    loadProgramFor(container, { ...cart, customer_id }),
    loadWallet(container, entries, salesContextOf(cart, customer_id)),
    giftCardFunds(container, cart.id),
  ])
  const onCart = entries.map(({ given }) => given?.benefit.variant_id)
  const variants = new Map([...wallet.variants].filter(([id]) => onCart.includes(id)))
  // The balance is taken to be the cart's applied points, so that points spent elsewhere are
  // refused by the hold as `insufficient_points`. The wallet has only the cart's variants, so that
  // no product can be added now.
  const pricing = priceBasket(basketOfCart(cart), {
    entries,
    program,
    rules: await rulesForCart(container, program, cart, customer_id),
    mode: "keep",
    balance: applied_points,
    wallet: { ...wallet, variants },
    gift_card_funds,
  })
  const stale = checkUnchanged(cart, stored, pricing)
  if (stale && program.barred) {
    // The shopper may no longer be shown a way to remove the discounts. The checkout holds the
    // cart's lock, so a subscriber takes them off afterwards.
    await container.resolve(Modules.EVENT_BUS).emit({ name: CART_BARRED, data: { id: cart.id } })
    const { code, message } = program.barred
    throw refused({ code, message: `${message} Please review the cart's new total.` })
  }
  enforce(stale)
  const payment = paymentOf(pricing)
  return pricing.spent > 0 || payment.rewards ? { cart_id: cart.id, customer_id, payment } : null
}

export function isDiscounted({ items, shipping_methods }: CartRow): boolean {
  return [...items, ...shipping_methods].some((part) => ours(part).length > 0)
}

function checkUnchanged(cart: CartRow, stored: CartRequest, pricing: Pricing): Refusal | null {
  const differing = pricing.outcomes.find((outcome, index) => {
    const entry = stored.entries[index]
    const isLineRight =
      !entry.given ||
      (isStillGiven(entry, outcome) && withGrantedQuantity(cart, entry.given) === cart)
    return !isLineRight || !!outcome.use !== !!entry.applied
  })
  if (differing) {
    return changed(differing.refusal)
  }
  const priced = withPricing(cart, pricing)
  const isSame =
    pricing.spent === stored.applied_points &&
    hasSameAdjustments(cart.items, priced.items) &&
    hasSameAdjustments(cart.shipping_methods, priced.shipping_methods)
  return isSame ? null : changed(pricing.outcomes.find((outcome) => outcome.refusal)?.refusal)
}

function changed(cause?: Refusal | null): Refusal {
  return (
    cause ??
    refusal(
      "redemption_changed",
      "The points or rewards on this cart no longer give its discount. Apply them again."
    )
  )
}
