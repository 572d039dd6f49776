import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { ChangeSource } from "../utils/changes"

/** Marks a place in a customer group as given by a tier. */
export const GIVEN_BY_TIER = "loyalty_tier"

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
