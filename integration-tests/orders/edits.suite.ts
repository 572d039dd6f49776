import { points, shop } from "../support"

it("gives back as points, not as cash, what a smaller line cannot absorb", async () => {
  const shopper = await shop.shopper({ points: 8_000 })
  const order = await shopper.buy([{ price: 50, quantity: 2 }], { points: 8_000 })

  await shop.events.double(() => shop.edit(order, { quantity: 1 }))
  expect((await shop.order(order)).total).toBe(0)
  expect(await shop.due(order)).toBe(0)
  await shopper.expectBalance(3_000)

  await shop.edit(order, { quantity: 2 })
  expect((await shop.order(order)).total).toBe(50)
  await shopper.expectBalance(3_050)
})

it("earns on added goods and keeps the discount where it was", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const order = await shopper.buy([{ price: 50 }], { points: 1_000 })

  await shop.edit(order, { add: [{ price: 20 }] })

  expect((await shop.order(order)).total).toBe(60)
  await shopper.expectBalance(60)
})

it("keeps the discount beside a promotion that the edit recomputes", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const order = await shopper.buy([{ price: 50 }], { promotion: { percent: 10 }, points: 1_000 })

  await shop.edit(order, { quantity: 2, carryOverPromotions: true })

  expect((await shop.order(order)).total).toBe(80)
  await shopper.expectBalance(80)
})

it("gives back the points of a line that is removed", async () => {
  const shopper = await shop.shopper({ points: 3_000 })
  const order = await shopper.buy([{ price: 50 }, { price: 100 }], { points: 3_000 })

  await shop.edit(order, { price: 50, quantity: 0 })

  expect((await shop.order(order)).total).toBe(80)
  await shopper.expectBalance(1_080)
})

it("counts a lowered price and its refund once", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const order = await shopper.buy([{ price: 100 }], { points: 1_000, card: { status: "captured" } })

  await shop.edit(order, { unitPrice: 70 })
  expect(await shop.due(order)).toBe(-30)
  await shop.refund(order, 30)

  await shopper.expectBalance(60)
})

it("owes no more than was paid when an edit undercuts the points", async () => {
  const shopper = await shop.shopper({ points: 8_000 })
  const options = { points: 8_000, tax: 19, taxIncluded: true, card: { status: "captured" } }
  const order = await shopper.buy([{ price: 50, quantity: 2 }], options)

  await shop.edit(order, { quantity: 1 })
  expect(await shop.due(order)).toBeCloseTo(-20, 6)
  await shop.refund(order, 20)

  await shopper.expectBalance(3_000)
})

it("turns no point into cash on an edit whose event is lost", async () => {
  const shopper = await shop.shopper({ points: 8_500 })
  const redeem = [points(8_000), points(500, "shipping")]
  const order = await shopper.buy([{ price: 50, quantity: 2 }], { shipping: 15, redeem })

  await shop.events.drop(() => shop.edit(order, { quantity: 1, carryOverPromotions: true }))
  expect((await shop.order(order)).total).toBe(10)

  await shop.sweep()
  await shopper.expectBalance(3_000)
})

it("earns on no more than the total when an edit leaves a promotion above its line's value", async () => {
  const shopper = await shop.shopper()
  const items = [{ price: 30, quantity: 4 }, { price: 100 }]
  const order = await shopper.buy(items, { promotion: { percent: 50 } })

  await shop.edit(order, { price: 30, quantity: 1 })

  expect((await shop.order(order)).total).toBe(30 - 60 + 50)
  expect(await shop.purchase(order)).toMatchObject({ spend: 20, earned_points: 20 })
})

it("gives back the points on shipping when an edit removes the last line", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const redeem = [points(500, "shipping")]
  const order = await shopper.buy([{ price: 50 }], { shipping: 5, redeem })

  await shop.edit(order, { quantity: 0 })

  expect((await shop.order(order)).items).toEqual([])
  await shopper.expectBalance(500)
})
