import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { Modules, PromotionActions } from "@medusajs/framework/utils"
import { sameAmount } from "../../core/decimal"
import { canWait, checkCodes, codeChanges } from "../../core/tiers/promotions"
import { exact } from "../../medusa/amounts"
import { orderIdOf } from "../../medusa/internals/open-carts"
import { tiersOf } from "../../medusa/services"
import { codesOn, customerIdOf, type PerkCart, tiersBelow } from "../../medusa/tiers/promotions"
import { TierEvents } from "../../modules/tier/events"
import { enforce, refused } from "../../utils/errors"
import { perksFor } from "./cart-perks"
import { paymentStartedAt } from "./started-payment"

interface PromotedCart extends PerkCart {
  total?: BigNumberInput
  payment_collection?: { amount: BigNumberInput } | null
}

export interface PromotionRequest {
  action?: string
  promo_codes?: string[]
}

/**
 * Amends the codes that Medusa is about to apply to a cart: adds the customer's tier promotion, and
 * removes any other tier's. Only a code that is being entered is refused. A code already on the
 * cart is dropped quietly, since otherwise a change of tier would leave the cart stuck.
 */
export async function withTierPromotion(
  container: MedusaContainer,
  cart: PromotedCart,
  { action, promo_codes: named = [] }: PromotionRequest,
  codes: string[]
): Promise<string[]> {
  const { perks, rights } = await perksFor(container, cart, codes.length > 0)
  const isRemoval = action === PromotionActions.REMOVE
  const present = codesOn(cart)
  const entered = isRemoval ? [] : named.filter((code) => !present.includes(code))
  enforce(checkCodes(entered, perks, rights))
  const { add, drop } = codeChanges(codes, perks, rights)
  const hasSameCodes = entered.length === 0 && present.every((code) => codes.includes(code))
  if (
    add.length + drop.length > 0 &&
    hasSameCodes &&
    (await hasPaymentFromEarlierTier(container, cart)) &&
    canWait({ add, drop }, perks, await tiersBelow(container, customerIdOf(cart)))
  ) {
    return codes
  }
  return [
    ...codes.filter((code) => !drop.includes(code)),
    ...add.filter((code) => !(isRemoval && named.includes(code))),
  ]
}

/** Whether a payment was started before the customer's tier changed, and still fits the total. */
async function hasPaymentFromEarlierTier(
  container: MedusaContainer,
  cart: PromotedCart
): Promise<boolean> {
  const { total, payment_collection: collection } = cart
  const customerId = customerIdOf(cart)
  if (!customerId || !collection || !sameAmount(exact(total ?? 0), exact(collection.amount))) {
    return false
  }
  const [startedAt, moves] = await Promise.all([
    paymentStartedAt(container, cart.id),
    tiersOf(container).heldTiers.moves(customerId),
  ])
  return !!startedAt && moves.some((move) => move.occurred_at >= startedAt)
}

/**
 * Refuses the checkout of a cart with the promotion of a tier that its customer has not reached. A
 * lower tier's promotion is allowed, since it stays if the customer moves up while paying.
 */
export async function guardTierPromotion(
  container: MedusaContainer,
  cart: PerkCart
): Promise<void> {
  const ids = (cart.promotions ?? []).flatMap((promotion) => promotion?.id ?? [])
  if (cart.completed_at || ids.length === 0) {
    return
  }
  const { perks, rights } = await perksFor(container, cart, true)
  const codes = perks.filter((perk) => ids.includes(perk.id)).map((perk) => perk.code)
  const refusal = checkCodes(codes, perks, rights)
  if (!refusal) {
    return
  }
  const lower = await tiersBelow(container, customerIdOf(cart))
  const isOutgrown = canWait(codeChanges(codes, perks, rights), perks, lower)
  if (!isOutgrown && !(await orderIdOf(container, cart.id))) {
    // The checkout holds the cart's lock, so a subscriber takes the promotion off afterwards.
    const event = { name: TierEvents.CART_OUTDATED, data: { id: cart.id } }
    await container.resolve(Modules.EVENT_BUS).emit(event)
    throw refused({ ...refusal, message: `${refusal.message} Please review the cart's new total.` })
  }
}
