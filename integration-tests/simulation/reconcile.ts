import { line, shipping, USD } from "../../src/core/__tests__/fixtures"
import { decimal } from "../../src/core/decimal"
import { termsOf } from "../../src/core/earning"
import { NO_PAYMENT } from "../../src/core/pricing/payment"
import { newRecord, untilFresh } from "../../src/modules/loyalty/purchases/records"
import { asPlaced, type Facts } from "./model/order"
import type { Order, World } from "./world"

const cents = (amount: number) => decimal(amount) / 100n

export function paymentFor(facts: Pick<Facts, "lines" | "postage">) {
  return { ...NO_PAYMENT, goods: asPlaced(facts).points }
}

/** An order has changed: its event sets out, twice, or not at all. */
export function announce(world: World, order: Order) {
  world.unswept.add(order)
  world.inFlight.push(...Array(world.random.pick([0, 1, 1, 1, 2])).fill(order))
}

/** Calls the module as the reconcile workflow does, with a simulated order in place of Medusa's. */
export function reconcile({ loyalty, date }: World, order: Order) {
  const created_at = new Date(order.books.placedAt)
  const facts = {
    customer_id: order.facts.owner?.id ?? null,
    state: stateOf(order.facts),
    paid_at: order.facts.paidAt && new Date(order.facts.paidAt),
  }

  return untilFresh(async () => {
    const known = await loyalty.purchases.findByOrder(order.id)
    if (known) return loyalty.purchases.settle(known, facts, { now: date })

    const hold = await loyalty.holds.findFor({ id: order.id, cart_id: order.cartId, created_at })
    const origin = {
      order_id: order.id,
      external_id: null,
      spender_id: hold?.customer_id ?? null,
      actor_id: null,
      sales_channel_id: null,
      occurred_at: created_at,
      terms: termsOf(await loyalty.programs.at(created_at), "usd"),
      payment: hold?.payment ?? NO_PAYMENT,
    }
    return loyalty.purchases.settle(newRecord(origin, facts), facts, {
      now: date,
      hold_id: hold?.id,
    })
  })
}

function stateOf(facts: Facts) {
  const paidWith = (points: number) => ({
    points: decimal(points),
    discounts: { points: cents(points), reward: 0n },
  })
  return {
    currency: USD,
    canceled: facts.canceled,
    lines: facts.lines.map(({ price, quantity, points, returned }, n) => ({
      ...line(0, { id: `line_${n}`, quantity, value: cents(price * quantity) }),
      ...paidWith(points * quantity),
      returned: decimal(returned),
    })),
    shipping: [{ ...shipping(0, { value: cents(facts.postage) }), ...paidWith(0) }],
    claims: [],
    extra: 0n,
    paid: facts.paidAt ? cents(asPlaced(facts).cents) : 0n,
    refunded: cents(facts.refunded),
    points_paid: asPlaced(facts).points,
  }
}
