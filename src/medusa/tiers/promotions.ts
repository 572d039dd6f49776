import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PromotionStatus } from "@medusajs/framework/utils"
import type { Perk, PromotionRights } from "../../core/tiers/promotions"
import type { TierRecord } from "../../modules/tier/types"
import { tiersOf } from "../services"

/** The fields of a cart that decide its tier promotion. A deleted promotion is null in the list. */
export interface PerkCart {
  id: string
  customer_id?: string | null
  customer?: { id: string } | null
  completed_at?: string | Date | null
  promotions?: ({ id: string; code?: string | null } | null)[] | null
}

/** Deleted promotions are left out. */
export async function readPerks(container: MedusaContainer, ids: string[]): Promise<Perk[]> {
  if (ids.length === 0) {
    return []
  }
  const promotions = await container
    .resolve(Modules.PROMOTION)
    .listPromotions({ id: ids }, { select: ["id", "code", "status", "is_automatic"] })
  return promotions.map(({ id, code = "", status, is_automatic = false }) => ({
    id,
    code,
    active: status === PromotionStatus.ACTIVE,
    automatic: is_automatic,
  }))
}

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
  const rights = await tiersOf(container).heldTiers.promotionRights(customerId ?? null, new Date())
  const ids = hasCodes ? [...rights.reserved, rights.previous] : [rights.own]
  return {
    perks: await readPerks(
      container,
      ids.filter((id) => id !== null)
    ),
    rights,
  }
}

/** The tiers below the one that a customer holds. */
export async function tiersBelow(
  container: MedusaContainer,
  customerId: string | null | undefined
): Promise<TierRecord[]> {
  if (!customerId) {
    return []
  }
  const tiers = tiersOf(container)
  const [{ ladder }, held] = await Promise.all([
    tiers.snapshot(),
    tiers.heldTiers.heldTier(customerId, new Date()),
  ])
  const place = ladder.findIndex(({ id }) => id === held?.id)
  return ladder.slice(0, Math.max(place, 0))
}

export function customerIdOf(cart: PerkCart): string | undefined {
  return cart.customer_id ?? cart.customer?.id
}

export function codesOn({
  promotions,
}: {
  promotions?: ({ code?: string | null } | null)[] | null
}): string[] {
  return (promotions ?? []).flatMap((promotion) => promotion?.code ?? [])
}
