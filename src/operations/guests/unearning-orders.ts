import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { countsAsOrder, orderResultOf } from "../../core/orders/order-result"
import { NO_PAYMENT } from "../../core/pricing/payment"
import { stateOfOrder } from "../../medusa/orders/order-state"
import { ordersBetween } from "../../medusa/orders/past-orders"
import { type OrderData, readOrder } from "../../medusa/orders/read-order"
import { loggerOf, loyaltyOf } from "../../medusa/services"
import { messageOf } from "../../utils/errors"

/** The migration writes this position in a store that has had orders. Null once all are read. */
const POSITION = "earlier_guest_orders"

const BATCH = 50

/** Keeps an order that has no purchase among the guests' orders, for as long as it is a guest's. */
export async function noteGuestOrder(
  container: MedusaContainer,
  data: OrderData,
  { backfilled = false } = {}
): Promise<void> {
  const { guestOrders } = loyaltyOf(container)
  const { order } = data
  if (order.customer?.has_account) {
    return guestOrders.forget(order.id)
  }
  const state = stateOfOrder(data, NO_PAYMENT)
  const result = orderResultOf(state)
  await guestOrders.save(
    {
      order_id: order.id,
      customer_id: order.customer_id ?? order.id,
      currency_code: state.currency.code,
      occurred_at: new Date(order.created_at),
      spend: result.spend,
      counts: countsAsOrder(state, result),
    },
    { backfilled }
  )
}

/**
 * Reads the guests' orders that were placed under a release that kept none, newest first, for as
 * long as there is time. Returns how many it read, and whether any are left.
 */
export async function readEarlierGuestOrders(
  container: MedusaContainer,
  hasTime: () => boolean
): Promise<{ count: number; done: boolean }> {
  const { sweepState, programs, purchases } = loyaltyOf(container)
  let count = 0
  do {
    const position = await sweepState.position<{ last_order_id: string | null }>(POSITION)
    if (!position) {
      return { count, done: true }
    }
    const filters: object = {
      ...ordersBetween(await programs.installedAt(), new Date()),
      ...(position.last_order_id && { id: { $lt: position.last_order_id } }),
    }
    const orders = await container
      .resolve(Modules.ORDER)
      .listOrders(filters, { select: ["id"], order: { id: "DESC" }, take: BATCH })
    const recorded = await purchases.reconciledAt(orders.map(({ id }) => id))
    for (const { id } of orders.filter((order) => !recorded.has(order.id))) {
      count += await readOne(container, id)
    }
    const last_order_id = orders.at(BATCH - 1)?.id
    await sweepState.savePosition(POSITION, last_order_id ? { last_order_id } : null)
    if (!last_order_id) {
      return { count, done: true }
    }
  } while (hasTime())
  return { count, done: false }
}

/** An order that cannot be read holds up no other. The sweep tries it again. */
async function readOne(container: MedusaContainer, id: string): Promise<number> {
  try {
    const data = await readOrder(container, id)
    await (data && noteGuestOrder(container, data))
    return 1
  } catch (error) {
    const failure = { subject: `order:${id}`, message: messageOf(error) }
    loggerOf(container).error(`Insights cannot count order ${id}: ${failure.message}`)
    await loyaltyOf(container).sweepState.noteFailure(failure, new Date())
    return 0
  }
}
