import type { MedusaContainer } from "@medusajs/framework/types"
import type { Exclusion } from "../../core/membership"
import { GIVEN_BY_TIER } from "../customer-groups"
import { findPlaces } from "../internals/buyer-rows"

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
