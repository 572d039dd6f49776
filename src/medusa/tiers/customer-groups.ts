import type { GroupCustomerPair, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Lease } from "../../modules/tier/types"
import { GIVEN_BY_TIER } from "../customer-groups"
import { graph } from "../services"

type Place = GroupCustomerPair & { created_by: string | null }

/** The customers whose groups have changed, each with the groups that they have left. */
export type Regrouped = Map<string, string[]>

/** The places in groups that tiers no longer give, and those that they give and are missing. */
interface Moves {
  stale: Place[]
  missing: Place[]
}

/**
 * Puts each customer in their tier's group, and takes them out of those of earlier tiers. Nobody is
 * taken out of a group that staff put them in.
 */
export async function updateCustomerGroups(
  container: MedusaContainer,
  leases: readonly Lease[]
): Promise<Regrouped> {
  const customers = container.resolve(Modules.CUSTOMER)
  const { stale, missing } = await movesFor(container, leases)
  if (stale.length > 0) {
    await customers.removeCustomerFromGroup(
      stale.map(({ customer_id, customer_group_id }) => ({ customer_id, customer_group_id }))
    )
  }
  if (missing.length > 0) {
    const id = missing.map((place) => place.customer_group_id)
    const groups = await customers.listCustomerGroups({ id }, { select: ["id"] })
    await customers.addCustomerToGroup(
      missing.filter((place) => groups.some((group) => group.id === place.customer_group_id))
    )
  }
  return regroupedBy({ stale, missing })
}

/** What `updateCustomerGroups` would answer. It writes nothing. */
export async function regroupingOf(
  container: MedusaContainer,
  leases: readonly Lease[]
): Promise<Regrouped> {
  return regroupedBy(await movesFor(container, leases))
}

async function movesFor(container: MedusaContainer, leases: readonly Lease[]): Promise<Moves> {
  const groupOf = new Map(leases.map((lease) => [lease.customer_id, lease.customer_group_id]))
  const places = await graph<Place>(container, {
    entity: "customer_group_customer",
    fields: ["customer_id", "customer_group_id", "created_by"],
    filters: { customer_id: [...groupOf.keys()] },
  })
  const isWanted = (place: Place): boolean =>
    groupOf.get(place.customer_id) === place.customer_group_id
  const placed = new Set(places.filter(isWanted).map((place) => place.customer_id))
  return {
    stale: places.filter((place) => place.created_by === GIVEN_BY_TIER && !isWanted(place)),
    missing: leases.flatMap(({ customer_id, customer_group_id }): Place[] =>
      customer_group_id && !placed.has(customer_id)
        ? [{ customer_id, customer_group_id, created_by: GIVEN_BY_TIER }]
        : []
    ),
  }
}

function regroupedBy({ stale, missing }: Moves): Regrouped {
  const leftBy = (id: string): string[] =>
    stale.filter((place) => place.customer_id === id).map((place) => place.customer_group_id)
  return new Map([...stale, ...missing].map(({ customer_id: id }) => [id, leftBy(id)]))
}
