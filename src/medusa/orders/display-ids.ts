import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

/** The numbers by which shoppers know their orders, by the orders' ids. */
export async function displayIdsOf(
  container: MedusaContainer,
  orderIds: string[]
): Promise<Map<string, number>> {
  const config = { select: ["id", "display_id"], take: null }
  const orders =
    orderIds.length > 0
      ? await container.resolve(Modules.ORDER).listOrders({ id: orderIds }, config)
      : []
  return new Map(orders.map(({ id, display_id }) => [id, display_id]))
}
