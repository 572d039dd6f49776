import { CAPTURED, shop } from "../support"
import { createReward, gives, grant, off, use, voucherStates } from "../support/rewards"

async function orderWith(reward, items, { points = reward.point_cost, ...options } = {}) {
  const shopper = await shop.shopper({ points })
  const order = await shopper.buy(items, { redeem: [use(reward)], ...CAPTURED, ...options })
  return { shopper, order }
}

it("takes a percentage reward off the units that an edit removes, and gives their cost back", async () => {
  const reward = await createReward({ benefit: off("25%"), point_cost: 100 })
  const { shopper, order } = await orderWith(reward, [{ price: 30, quantity: 4 }])

  await shop.edit(order, { quantity: 1 })
  expect((await shop.order(order)).total).toBe(22.5)
  await shopper.expectBalance(97)

  await shop.edit(order, { quantity: 4 })
  expect((await shop.order(order)).total).toBe(112.5)
  await shopper.expectBalance(187)
  expect((await shop.purchase(order)).rewards).toMatchObject([
    { restored_points: 75, returned: false },
  ])
})

it("does the same with an amount off from a minimum", async () => {
  const reward = await createReward({ benefit: off(20), min_order_values: { usd: 100 } })
  const { order } = await orderWith(reward, [{ price: 20, quantity: 5 }])

  await shop.edit(order, { quantity: 1 })

  expect((await shop.order(order)).total).toBe(16)
})

it("keeps the whole reward when units are added and removed again", async () => {
  const { shopper, order } = await orderWith(await createReward(), [{ price: 20, quantity: 2 }])

  await shop.edit(order, { quantity: 6 })
  await shop.edit(order, { quantity: 2 })

  expect((await shop.order(order)).total).toBe(35)
  await shopper.expectBalance(35)
})

it("gives a reward's cost back when its goods are exchanged", async () => {
  const reward = await createReward({ benefit: off(10), point_cost: 1_000 })
  const { shopper, order } = await orderWith(reward, [{ price: 50 }])

  await shop.exchange(order, { back: {}, out: [{ price: 50, name: "Other" }] })

  expect(await shop.due(order)).toBe(10)
  await shopper.expectBalance(1_050)
})

it("gives a free product's cost back when staff remove it, and not with a refund", async () => {
  const gift = await shop.catalog.variant({ price: 12 })
  const reward = await createReward({ benefit: gives(gift), point_cost: 800 })
  const { shopper, order } = await orderWith(reward, [{ price: 30 }])
  const other = await orderWith(reward, [{ price: 30 }])

  await shop.edit(order, { price: 12, quantity: 0 })
  await shop.refund(other.order, 30)

  await shopper.expectBalance(830)
  await other.shopper.expectBalance(0)
})

it("gives back a discount with a full refund, while the free product beside it stays paid", async () => {
  const gift = await shop.catalog.variant({ price: 12 })
  const free = await createReward({ benefit: gives(gift), point_cost: 800 })
  const discount = await createReward({ benefit: off(5), point_cost: 100 })
  const shopper = await shop.shopper({ points: 900 })
  const order = await shopper.buy([{ price: 30 }], {
    redeem: [use(free), use(discount)],
    ...CAPTURED,
  })

  await shop.refund(order, 25)

  await shopper.expectBalance(100)
})

it("leaves a voucher used until the last of its units is back", async () => {
  const reward = await createReward({ benefit: off(10) })
  const shopper = await shop.shopper()
  await grant(shopper, reward)
  const order = await shopper.buy([{ price: 50, quantity: 2 }], {
    redeem: [use(reward)],
    ...CAPTURED,
  })

  await shop.receiveReturn(order, { quantity: 1 })
  expect(await voucherStates(shopper)).toEqual(["used"])

  await shop.receiveReturn(order, { quantity: 1 })
  expect(await voucherStates(shopper)).toEqual(["available"])
})

it("tells apart two rewards on two lines", async () => {
  const cheap = await createReward({ benefit: off(5, "product"), point_cost: 100 })
  const dear = await createReward({ benefit: off(20, "product"), point_cost: 1_000 })
  const shopper = await shop.shopper({ points: 1_100 })
  const cart = await shopper.cart([{ price: 30 }, { price: 40 }])
  await cart.redeem([use(cheap, cart.line(30)), use(dear, cart.line(40))])
  const order = await cart.checkout(CAPTURED.card)

  await shop.receiveReturn(order, { price: 30 })

  await shopper.expectBalance(120)
})

it("gives no returned unit's discount to units that an edit adds to its line", async () => {
  const reward = await createReward({ benefit: off(20), point_cost: 1_000 })
  const { shopper, order } = await orderWith(reward, [{ price: 50, quantity: 2 }])
  await shop.receiveReturn(order, { quantity: 1 })

  await shop.edit(order, { quantity: 4 })

  expect((await shop.order(order)).total).toBeCloseTo(3 * 50 - 10, 6)
  await shopper.expectBalance(500 + 140)
})
