import { rate, shop } from "../support"

it("takes back at the order's own rate", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 50 }])
  await shop.setProgram({ rates: [rate("usd", { earn_rate: 2 })] })

  await shop.refund(order)

  await shopper.expectBalance(0)
})

it("restores the balance on a full refund", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const order = await shopper.buy([{ price: 20 }], { points: 300 })

  await shop.refund(order, 17)

  await shopper.expectBalance(1_000)
})

it("shrinks earned and spent points by each refund's share of the total", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const order = await shopper.buy([{ price: 100 }], { points: 2_000, shipping: 20, tax: 10 })
  expect(order.total).toBe(110)

  await shop.events.double(() => shop.refund(order, 27.5))
  await shopper.expectBalance(500 + 60)

  await shop.refund(order, 27.5)
  await shopper.expectBalance(1_000 + 40)
})

it("earns once on a payment captured in two parts", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 120 }])

  await shop.capture(order, 70)
  await shop.capture(order, 50)

  await shopper.expectHistory(["earn", 120])
})

it("leaves alone an order from before the install", async () => {
  const shopper = await shop.shopper()
  const order = await shop.events.drop(() => shopper.buy([{ price: 100 }]))
  await shop.sql(`update "order" set created_at = '2020-01-01' where id = ?`, order.id)

  await shop.refund(order, 30)
  await shop.sweep()

  await shopper.expectHistory()
})
