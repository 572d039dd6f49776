import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PromotionActions } from "@medusajs/framework/utils"
import { checkCodes, codeChanges } from "../../core/tiers/promotions"
import { TierEvents } from "../../modules/tier/events"
import { enforce, refused } from "../../utils/errors"
import { orderIdOf } from "../cart/read-cart"
import { codesOn, type PerkCart, perksFor } from "./perks"

export interface PromotionRequest {
  action?: string
  promo_codes?: string[]
}

/**
 * Amends the codes that Medusa is about to apply to a cart: the customer's tier promotion goes on
 * and any other tier's comes off. Only a code that is being entered is refused. One that the cart
 * already has is dropped quietly, since otherwise a change of tier would leave the cart stuck.
 */
export async function withTierPromotion(
  container: MedusaContainer,
  cart: PerkCart,
  { action, promo_codes: named = [] }: PromotionRequest,
  codes: string[]
): Promise<string[]> {
  const { perks, rights } = await perksFor(container, cart, codes.length > 0)
  const isRemoval = action === PromotionActions.REMOVE
  const present = codesOn(cart)
  const entered = isRemoval ? [] : named.filter((code) => !present.includes(code))
  enforce(checkCodes(entered, perks, rights))
  const { add, drop } = codeChanges(codes, perks, rights)
  return [
    ...codes.filter((code) => !drop.includes(code)),
    ...add.filter((code) => !(isRemoval && named.includes(code))),
  ]
}

/** Refuses the checkout of a cart that has the promotion of a tier which is not its customer's. */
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
  if (refusal && !(await orderIdOf(container, cart.id))) {
    // The checkout holds the cart's lock, so a subscriber takes the promotion off afterwards.
    const event = { name: TierEvents.CART_OUTDATED, data: { id: cart.id } }
    await container.resolve(Modules.EVENT_BUS).emit(event)
    throw refused({ ...refusal, message: `${refusal.message} Please review the cart's new total.` })
  }
}
