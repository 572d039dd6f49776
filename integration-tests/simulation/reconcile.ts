import { NO_PAYMENT } from "../../src/core/pricing/payment"
import { untilFresh } from "../../src/modules/loyalty/purchases/records"
import { reconcile as reconcileOrder } from "../../src/operations/purchases/reconcile"
import { shop } from "../support"
import { asPlaced, type Facts } from "./model/order"
import type { Order, World } from "./world"

export function paymentFor(facts: Pick<Facts, "lines" | "postage">) {
  return { ...NO_PAYMENT, goods: asPlaced(facts).points }
}

/** An order has changed: its event sets out, twice, or not at all. */
export function announce(world: World, order: Order) {
  world.unswept.add(order)
  world.inFlight.push(...Array(world.random.pick([0, 1, 1, 1, 2])).fill(order))
}

/** Runs the product's reconcile code, which reads the simulated order in place of Medusa's. */
export function reconcile({ date }: World, order: Pick<Order, "id" | "cartId" | "facts">) {
  const file = asMedusaHasIt(order)
  const options = { now: date, read: async () => file }
  return untilFresh(() => reconcileOrder(shop.container, { order_id: order.id }, options))
}

function asMedusaHasIt({ id, cartId, facts }: Pick<Order, "id" | "cartId" | "facts">) {
  const items = facts.lines.map(({ price, quantity, points, reward = 0, returned }, n) => ({
    id: `line_${n}`,
    quantity,
    unit_price: price / 100,
    is_tax_inclusive: false,
    is_giftcard: false,
    detail: {
      return_requested_quantity: 0,
      return_received_quantity: returned,
      return_dismissed_quantity: 0,
    },
    adjustments: [
      { description: "Loyalty points", code: "LOYALTY-POINTS", amount: (points * quantity) / 100 },
      { description: "Loyalty reward", code: "LOYALTY-REWARD", amount: (reward * quantity) / 100 },
    ]
      .filter(({ amount }) => amount > 0)
      .map((adjustment) => ({ ...adjustment, item_id: `line_${n}`, version: 1 })),
  }))
  const moved = (cents: number) => ({
    amount: cents / 100,
    version: 1,
    created_at: new Date(facts.paidAt),
  })
  const order = {
    id,
    version: 1,
    currency_code: "usd",
    sales_channel_id: null,
    created_at: new Date(facts.placedAt),
    canceled_at: facts.canceled ? new Date() : null,
    customer_id: facts.owner?.id ?? null,
    customer: { has_account: facts.owner !== null },
    cart: { id: cartId },
    items,
    shipping_methods: [{ id: "postage", amount: facts.postage / 100, is_tax_inclusive: false }],
    transactions: facts.paidAt ? [moved(asPlaced(facts).cents), moved(-facts.refunded)] : [],
    credit_lines: [],
  }
  return {
    order,
    versions: items.map((item) => ({ ...item, item_id: item.id, version: 1, item })),
    adjustments: items.flatMap((item) => item.adjustments),
    claims: [],
    exchanged: [],
  }
}
