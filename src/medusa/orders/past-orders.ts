import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

/** The orders that a backfill reads. */
export function ordersBetween(since: Date | null, until: Date): object {
  return { is_draft_order: false, created_at: { $lte: until, ...(since && { $gte: since }) } }
}

/** Whether a customer has a Medusa order from before `before` that is not cancelled. */
export async function hasOrderBefore(
  container: MedusaContainer,
  customerId: string,
  before: Date
): Promise<boolean> {
  const filters: object = {
    customer_id: customerId,
    is_draft_order: false,
    status: { $ne: "canceled" },
    created_at: { $lt: before },
  }
  const orders = container.resolve(Modules.ORDER)
  return (await orders.listOrders(filters, { select: ["id"], take: 1 })).length > 0
}
