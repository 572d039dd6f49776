import type { MedusaContainer } from "@medusajs/framework/types"
import type { Perk, PromotionRights } from "../../core/tiers/promotions"
import { tiersOf } from "../../medusa/services"
import { customerIdOf, type PerkCart, readPerks } from "../../medusa/tiers/promotions"
import { isMember } from "../members/membership"

/**
 * The tiers' promotions, and which of them a cart's customer may use. A cart with no codes costs no
 * query if it has no customer, and one query if the customer has no tier promotion.
 */
export async function perksFor(
  container: MedusaContainer,
  cart: PerkCart,
  hasCodes: boolean
): Promise<{ perks: Perk[]; rights: PromotionRights }> {
  const customerId = customerIdOf(cart)
  if (!customerId && !hasCodes) {
    return { perks: [], rights: { reserved: [], own: null, previous: null } }
  }
  const stored = await tiersOf(container).heldTiers.promotionRights(customerId ?? null, new Date())
  // A non-member's tier may not have been suspended yet.
  const isLost = stored.own && customerId && !(await isMember(container, customerId))
  const rights = isLost ? { ...stored, own: null } : stored
  const ids = hasCodes ? [...rights.reserved, rights.previous] : [rights.own]
  return {
    perks: await readPerks(
      container,
      ids.filter((id) => id !== null)
    ),
    rights,
  }
}
