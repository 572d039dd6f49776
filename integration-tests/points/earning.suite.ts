import { expectRefusal, rate, shop } from "../support"

it("earns on goods and not on shipping, once, however often the event comes", async () => {
  const shopper = await shop.shopper()
  const cart = await shopper.cart([{ price: 40 }], { shipping: 15 })

  const order = await shop.events.double(() => cart.checkout())
  await shop.events.deliver([{ name: "order.placed", data: { id: order.id } }])

  expect(order.total).toBe(55)
  await shopper.expectBalance(40)
  expect(await shopper.history()).toEqual([
    expect.objectContaining({ type: "earn", points: 40, balance_after: 40, order_id: order.id }),
  ])
})

it("earns on shipping and on tax when the program says so", async () => {
  await shop.setProgram({ earn_on_shipping: true, earn_basis: "gross" })
  const shopper = await shop.shopper()

  await shopper.buy([{ price: 100 }], { shipping: 10, tax: 10 })

  await shopper.expectBalance(121)
})

it("earns on the price without tax when the program says so", async () => {
  await shop.setProgram({ earn_basis: "net" })
  const shopper = await shop.shopper()

  await shopper.buy([{ price: 119 }], { tax: 19, taxIncluded: true })

  await shopper.expectBalance(100)
})

it("earns after promotions, nothing on a gift card, and rounds down once", async () => {
  await shop.setProgram({ rates: [rate("usd", { earn_rate: 2 })] })
  const shopper = await shop.shopper()
  const items = [{ price: 10.3 }, { price: 20.3 }, { price: 25, giftCard: true }]

  await shopper.buy(items, { promotion: { amount: 5 } })

  await shopper.expectBalance(51)
})

it("neither earns nor redeems in a currency without a rate", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const cart = await shopper.cart([{ price: 1_000 }], { currency: "jpy" })

  await expectRefusal(cart.usePoints(100), "currency_not_supported", /JPY/)
  await cart.checkout()

  await shopper.expectBalance(500)
})

it("neither earns nor redeems while the program is off, nor makes up for it later", async () => {
  const shopper = await shop.shopper({ points: 500 })
  await shop.setProgram({ enabled: false })
  const cart = await shopper.cart([{ price: 40 }])

  await expectRefusal(cart.usePoints(100), "program_disabled")
  await shop.events.drop(() => cart.checkout())
  await shop.setProgram({ enabled: true })
  await shop.sweep()

  await shopper.expectBalance(500)
})

it("links an account to its customer and a purchase to its order", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 40 }])
  const read = async (entity, id, field) =>
    (await shop.container.resolve("query").graph({ entity, fields: [field], filters: { id } }))
      .data[0]

  expect(await read("customer", shopper.id, "loyalty_account.*")).toMatchObject({
    loyalty_account: { customer_id: shopper.id },
  })
  expect(await read("order", order.id, "loyalty_purchase.*")).toMatchObject({
    loyalty_purchase: { order_id: order.id },
  })
})
