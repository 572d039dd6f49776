import { OrderBooks } from "../model/order"
import { announce, paymentFor } from "../reconcile"
import type { Operation } from "../world"

export const beginCheckout: Operation = {
  weight: 16,
  async run(world) {
    const { random } = world
    const wallet = random.chance(90) ? world.anyShopper() : null
    const lines = Array.from({ length: random.between(1, 2) }, () => {
      const price = random.chance(90) ? random.between(30, 2_000) : 30
      const points = wallet && random.chance(60) ? Math.min(random.between(1, 40), price) : 0
      return { price, points, quantity: random.between(1, 3), returned: 0 }
    })
    const cart = { id: world.newId("cart"), wallet, lines, postage: random.pick([0, 495]) }
    const payment = paymentFor(cart)
    if (payment.goods === 0) {
      world.checkouts.push({ ...cart, coins: [] })
      return
    }

    const coins = wallet.spend(payment.goods)
    const holdId = await world.expecting(
      coins ? null : "insufficient_points",
      world.loyalty.holds.take({ cart_id: cart.id, customer_id: wallet.id, payment }, world.date)
    )
    if (coins) world.checkouts.push({ ...cart, coins, holdId })
  },
}

export const placeOrder: Operation = {
  weight: 14,
  run(world) {
    const checkout = world.random.pull(world.checkouts)
    if (!checkout) return false
    const { id: cartId, wallet, lines, postage, coins } = checkout
    const paidAt = world.random.chance(60) ? world.now : null
    const order = {
      id: world.newId("order"),
      cartId,
      facts: {
        owner: wallet,
        lines,
        postage,
        placedAt: world.now,
        paidAt,
        refunded: 0,
        canceled: false,
      },
      books: new OrderBooks(world, world.program, world.now, wallet, coins),
    }
    world.orders.push(order)
    announce(world, order)
  },
}

/** A hold is released when the payment fails, or by the sweep while the checkout is only slow. */
export const releaseHold: Operation = {
  weight: 3,
  async run(world) {
    const checkout = world.random.pick(world.checkouts.filter(({ coins }) => coins.length > 0))
    if (!checkout) return false

    await Promise.all([1, 2].map(() => world.loyalty.holds.release(checkout.holdId, world.date)))
    checkout.wallet.giveBack(checkout.coins.splice(0))

    if (world.random.chance(60)) world.checkouts.splice(world.checkouts.indexOf(checkout), 1)
  },
}
