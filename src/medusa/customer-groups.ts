import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Exclusion } from "../core/membership"
import type { ChangeSource } from "../utils/changes"
import { findPlaces } from "./internals/buyer-rows"

/** Marks a place in a customer group as given by a tier. */
export const GIVEN_BY_TIER = "loyalty_tier"

/** Since when customers have been in some groups. The time in a deleted group ended with it. */
export async function timesInGroups(
  container: MedusaContainer,
  customerIds: string[],
  groupIds: string[]
): Promise<Exclusion[]> {
  if (customerIds.length === 0 || groupIds.length === 0) {
    return []
  }
  // If a tier's own group ended the membership, the tier would come and go for ever.
  return (await findPlaces(container, customerIds, groupIds))
    .filter((place) => place.created_by !== GIVEN_BY_TIER)
    .map(({ created_by: _, ...place }) => ({ ...place, reason: "customer_group" }))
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
