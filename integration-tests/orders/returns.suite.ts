import { points, shop } from "../support"

it("recomputes on the goods kept, once they have arrived", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 100, quantity: 10 }])

  const parcel = await shop.requestReturn(order, { quantity: 1 })
  await shop.sweep()
  await shopper.expectBalance(1_000)

  await shop.receive(parcel)
  await shopper.expectBalance(900)

  await shop.receiveReturn(order, { quantity: 9 })
  await shopper.expectBalance(0)
})

it("gives back the points spent on a returned unit, and the money paid for it", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const order = await shopper.buy([{ price: 50, quantity: 2 }], { points: 1_000 })
  await shop.capture(order)

  await shop.receiveReturn(order, { quantity: 1 })
  expect(await shop.due(order)).toBe(-45)
  await shopper.expectBalance(545)

  await shop.refund(order, 45)
  await shopper.expectBalance(545)
})

it("counts a refund and the return that follows it once", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 50, quantity: 2 }])

  await shop.refund(order, 50)
  await shopper.expectBalance(50)

  await shop.receiveReturn(order, { quantity: 1 })
  await shopper.expectBalance(50)
})

it("rounds down what comes back, until the last unit brings all, those on shipping too", async () => {
  const shopper = await shop.shopper({ points: 600 })
  const market = { tax: 19, taxIncluded: true }
  const redeem = [points(100), points(500, "shipping")]
  const order = await shopper.buy([{ price: 10, quantity: 3 }], { ...market, shipping: 5, redeem })

  await shop.receiveReturn(order, { quantity: 1 })
  await shopper.expectBalance(33 + 19)

  await shop.receiveReturn(order, { quantity: 2 })
  await shopper.expectBalance(600)
})

it("gives back only the points of the line that is returned, even if it arrives damaged", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 50 }, { price: 100 }])
  await cart.redeem([points(300, cart.line(50)), points(700, cart.line(100))])
  const order = await cart.checkout()

  await shop.receive(await shop.requestReturn(order, { price: 50 }), { damaged: true })

  await shopper.expectBalance(300 + 93)
})
