import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { exact } from "../amounts"
import { orderTables } from "../internals/order-tables"
import { loyaltyOf } from "../services"

interface KeptUnits {
  quantity: BigNumberInput
  return_received_quantity: BigNumberInput
  return_dismissed_quantity: BigNumberInput
  item: { is_giftcard: boolean }
}

/** The orders that a backfill reads. */
export function ordersBetween(since: Date | null, until: Date): object {
  return { is_draft_order: false, created_at: { $lte: until, ...(since && { $gte: since }) } }
}

/** A customer with this many orders is taken to have kept something, without reading them all. */
const MOST_READ = 20

/**
 * Whether a customer still has bought goods from a Medusa order placed before `before`. Orders that
 * have a purchase are left out, since the purchase knows that.
 */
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
  const orders = await container
    .resolve(Modules.ORDER)
    .listOrders(filters, { select: ["id", "version"], take: MOST_READ })
  if (orders.length === 0 || orders.length === MOST_READ) {
    return orders.length > 0
  }
  const recorded = await loyaltyOf(container).purchases.reconciledAt(orders.map(({ id }) => id))
  const $or = orders
    .filter(({ id }) => !recorded.has(id))
    .map(({ id, version }) => ({ order_id: id, version }))
  const select = [
    "quantity",
    "return_received_quantity",
    "return_dismissed_quantity",
    "item.is_giftcard",
  ]
  const lines =
    $or.length > 0
      ? await orderTables(container).listOrderItems<KeptUnits>(
          { $or },
          { select, relations: ["item"] }
        )
      : []
  return lines.some(
    (line) =>
      !line.item.is_giftcard &&
      exact(line.quantity) >
        exact(line.return_received_quantity) + exact(line.return_dismissed_quantity)
  )
}
