import { DAY, HOUR } from "../model/wallet"
import { reconcile } from "../reconcile"
import type { Operation } from "../world"

/** Whole hours and days, so that things often happen at the very moment that points end. */
export const wait: Operation = {
  weight: 8,
  run(world) {
    world.now += world.random.pick([HOUR, DAY, DAY, 7 * DAY, 20 * DAY])
  },
}

export const newcomer: Operation = {
  weight: 1,
  run(world) {
    world.random.pull(world.shoppers)
    world.shoppers.push(world.newCustomer())
  },
}

export const sweep: Operation = {
  weight: 2,
  async run(world) {
    const { loyalty, date } = world
    for (const order of world.unswept) {
      await reconcile(world, order)
      order.books.hear(order.facts)
    }
    world.unswept.clear()

    const due = new Set(await loyalty.purchases.dueForRelease(date, 10_000))
    const expected = world.orders.filter(({ books }) => books.isDueForRelease)
    expect(due.size).toBe(expected.length)
    for (const { id, cartId, books } of expected) {
      const purchaseId = cartId ? (await loyalty.purchases.findByOrder(id)).id : id
      expect(due).toContain(purchaseId)
      expect(await loyalty.purchases.release(purchaseId, date)).toBe(books.pending)
      books.hear(books.heard)
      world.note("release")
    }

    for (const customerId of await loyalty.expiries.due(date, 10_000)) {
      await Promise.all([1, 2].map(() => loyalty.expiries.expire(customerId, date)))
      world.note("expiry")
    }
  },
}
