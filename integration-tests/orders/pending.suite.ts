import { clock, expectRefusal, shop } from "../support"

it("keeps points pending until the order is paid in full", async () => {
  await shop.setProgram({ release_on: "paid" })
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 120 }])

  await shop.capture(order, 70)
  await shopper.expectBalance(0, { pending: 120 })
  await shopper.expectHistory()
  await expectRefusal(shopper.cart([{ price: 120 }], { points: 1 }), "insufficient_points")

  await shop.capture(order, 50)
  await shopper.expectBalance(120)
})

it("releases at once what is captured during checkout", async () => {
  await shop.setProgram({ release_on: "paid" })
  const shopper = await shop.shopper()

  await shopper.buy([{ price: 120 }], { card: { status: "captured" } })

  await shopper.expectBalance(120)
})

it("counts the waiting days from the payment, under the order's own program", async () => {
  await shop.setProgram({ release_on: "paid", pending_days: 14 })
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 120 }])
  await shop.setProgram({ pending_days: 0 })
  clock.advance({ days: 5 })
  await shop.capture(order)

  clock.advance({ days: 13 })
  await shop.sweep()
  await shopper.expectBalance(0, { pending: 120 })

  clock.advance({ days: 1 })
  await shop.sweep()
  await shopper.expectBalance(120)
})

it("cuts pending points without a line in the history, and releases the rest", async () => {
  await shop.setProgram({ pending_days: 14 })
  const shopper = await shop.shopper()
  await shop.refundPurchase(await shop.recordPurchase(shopper, 100), 30)
  await shop.cancel(await shopper.buy([{ price: 120 }]))
  await shopper.expectBalance(0, { pending: 70 })

  clock.advance({ days: 14 })

  expect(await shop.sweep()).toMatchObject({ points_released: 70 })
  await shopper.expectHistory(["earn", 70])
})
