import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Exclusion } from "../core/membership"
import type { ChangeSource } from "../utils/changes"

/** Marks a place in a customer group as given by a tier. */
export const GIVEN_BY_TIER = "loyalty_tier"

interface Place {
  customer_id: string
  customer_group_id: string
  created_by: string | null
  created_at: string | Date
  deleted_at: string | Date | null
  customer_group?: { deleted_at: string | Date | null } | null
}

/** Since when customers have been in some groups. The time in a deleted group ended with it. */
export async function timesInGroups(
  container: MedusaContainer,
  customerIds: string[],
  groupIds: string[]
): Promise<Exclusion[]> {
  if (customerIds.length === 0 || groupIds.length === 0) {
    return []
  }
  const own = ["customer_id", "customer_group_id", "created_by", "created_at", "deleted_at"]
  const places: object[] = await container.resolve(Modules.CUSTOMER).listCustomerGroupCustomers(
    { customer_id: customerIds, customer_group_id: groupIds },
    {
      select: [...own, "customer_group.deleted_at"],
      relations: ["customer_group"],
      withDeleted: true,
    }
  )
  // If a tier's own group ended the membership, the tier would come and go for ever.
  return (places as Place[])
    .filter((place) => place.created_by !== GIVEN_BY_TIER)
    .map(({ customer_id, customer_group_id, created_at, deleted_at, customer_group }) => {
      const ended = deleted_at ?? customer_group?.deleted_at
      return {
        customer_id,
        reason: "customer_group",
        customer_group_id,
        started_at: new Date(created_at),
        ended_at: ended ? new Date(ended) : null,
      }
    })
}

/** Lists the customers who joined one of some groups in a time span. */
export function groupJoins(container: MedusaContainer, groupIds: string[]): ChangeSource {
  return async (span, afterId, take) => {
    if (groupIds.length === 0) {
      return []
    }
    const filters: object = { customer_group_id: groupIds, created_at: span, id: { $gt: afterId } }
    const places = await container.resolve(Modules.CUSTOMER).listCustomerGroupCustomers(filters, {
      select: ["id", "customer_id"],
      take,
      order: { id: "ASC" },
    })
    return places.map(({ id, customer_id }) => ({ id, subject_id: customer_id, at: span.$lte }))
  }
}
