import type { LinkDefinition, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import TierCustomerLink from "../../links/tier-customer"
import { TIER_MODULE } from "../../modules/tier"
import type { Lease } from "../../modules/tier/types"
import { graph } from "../services"

interface TierLink {
  tier_id: string
  customer_id: string
}

export async function readLinks(
  container: MedusaContainer,
  customerIds: string[]
): Promise<TierLink[]> {
  if (customerIds.length === 0) {
    return []
  }
  return graph(container, {
    entity: TierCustomerLink.entryPoint,
    fields: ["tier_id", "customer_id"],
    filters: { customer_id: customerIds },
  })
}

/** Leaves each customer linked to their tier, and to no other. */
export async function updateTierLinks(
  container: MedusaContainer,
  leases: readonly Lease[]
): Promise<void> {
  const link = container.resolve(ContainerRegistrationKeys.LINK)
  const customerIds = leases.map((lease) => lease.customer_id)
  const found = await readLinks(container, customerIds)
  const wanted = leases.flatMap(({ tier_id, customer_id }) =>
    tier_id ? { tier_id, customer_id } : []
  )
  const [stale, missing] = [without(found, wanted), without(wanted, found)]
  if (stale.length > 0) {
    await link.dismiss(stale)
  }
  if (missing.length > 0) {
    await link.create(missing)
  }
}

function without(links: TierLink[], others: TierLink[]): LinkDefinition[] {
  return links
    .filter((a) => !others.some((b) => a.customer_id === b.customer_id && a.tier_id === b.tier_id))
    .map(({ tier_id, customer_id }) => ({
      [TIER_MODULE]: { tier_id },
      [Modules.CUSTOMER]: { customer_id },
    }))
}
