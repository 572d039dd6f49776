import { reconcile } from "../reconcile"
import type { Operation } from "../world"

/** Any of the events on their way arrives, at times in two workers at once. */
export const deliverEvent: Operation = {
  weight: 28,
  async run(world) {
    const order = world.random.pull(world.inFlight)
    if (!order) return false

    const workers = world.random.pick([1, 1, 2])
    await Promise.all(Array.from({ length: workers }, () => reconcile(world, order)))
    order.books.hear(order.facts)
  },
}
