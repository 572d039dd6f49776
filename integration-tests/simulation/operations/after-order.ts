import { asPlaced, type Facts } from "../model/order"
import { announce } from "../reconcile"
import type { Operation, World } from "../world"

/** Changes an order that is open to it. The books hear of that later, if at all. */
function change(
  weight: number,
  isOpen: (facts: Facts) => unknown,
  apply: (facts: Facts, world: World) => void
): Operation {
  return {
    weight,
    run(world) {
      const order = world.recentOrder(
        ({ cartId, facts }) => cartId && !facts.canceled && isOpen(facts)
      )
      if (!order) return false
      apply(order.facts, world)
      announce(world, order)
    },
  }
}

const refundable = (facts: Facts) => (facts.paidAt ? asPlaced(facts).cents - facts.refunded : 0)
const returnable = (facts: Facts) => facts.lines.filter((line) => line.returned < line.quantity)

export const capture = change(
  3,
  (facts) => !facts.paidAt,
  (facts, { now }) => (facts.paidAt = now)
)

export const cancel = change(
  2,
  () => true,
  (facts) => (facts.canceled = true)
)

export const refund = change(5, refundable, (facts, { random }) => {
  facts.refunded += random.chance(25) ? refundable(facts) : random.between(1, refundable(facts))
})

export const receiveReturn = change(
  5,
  (facts) => returnable(facts).length,
  (facts, { random }) => {
    const line = random.pick(returnable(facts))
    line.returned += random.between(1, line.quantity - line.returned)
  }
)

export const transfer = change(
  2,
  () => true,
  (facts, world) => (facts.owner = world.anyShopper())
)
