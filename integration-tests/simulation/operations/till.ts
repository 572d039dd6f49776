import { asPlaced, OrderBooks } from "../model/order"
import { DAY } from "../model/wallet"
import type { Operation } from "../world"

/** Tills send everything twice, and some of it weeks late. */
export const recordPurchase: Operation = {
  weight: 6,
  async run(world) {
    const { random, loyalty, program } = world
    const wallet = world.anyShopper()
    const price = random.between(1, 9_000)
    const at = world.now - random.pick([0, 0, 3, 40]) * DAY
    const purchase = {
      external_id: world.newId("receipt"),
      customer_id: wallet.id,
      occurred_at: new Date(at).toISOString(),
      order: { products: [{ sku: "A", amount: 1, value: price / 100 }], value: price / 100 },
    }
    const setting = { program, currency_code: "usd", catalogue: [] }

    const [{ answer }] = await Promise.all(
      [1, 2].map(() => loyalty.externalPurchases.record(purchase, setting, world.date))
    )

    const lines = [{ price, quantity: 1, points: 0, returned: 0 }]
    const facts = {
      owner: wallet,
      lines,
      postage: 0,
      placedAt: at,
      paidAt: at,
      refunded: 0,
      canceled: false,
    }
    const books = new OrderBooks(world, program, at, wallet)
    books.hear(facts)
    world.orders.push({ id: answer.id, facts, books })
  },
}

export const refundPurchase: Operation = {
  weight: 3,
  async run(world) {
    const order = world.recentOrder(({ cartId }) => !cartId)
    if (!order) return false
    const { id, facts, books } = order
    const left = asPlaced(facts).cents - facts.refunded
    const cents = Math.max(world.random.pick([left, left + 1, world.random.between(0, left)]), 1)
    const refund = { purchase_id: id, amount: cents / 100, idempotency_key: world.newId("key") }

    for (let copy = 0; copy < 2; copy++) {
      await world.expecting(
        cents > left ? "refund_exceeds_purchase" : null,
        world.loyalty.externalPurchases.refund(refund, world.date)
      )
    }

    if (cents <= left) {
      facts.refunded += cents
      books.hear(facts)
    }
  },
}
