import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PromotionStatus } from "@medusajs/framework/utils"
import type { Perk } from "../../core/tiers/promotions"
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
