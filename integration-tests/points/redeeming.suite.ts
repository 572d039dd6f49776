import { expectRefusal, points, rate, shop } from "../support"

describe("points on the order", () => {
  it("pay their part, and the rest earns", async () => {
    const shopper = await shop.shopper({ points: 5_000 })

    const order = await shopper.buy([{ price: 100 }], { points: 5_000 })

    const placed = await shop.order(order)
    expect(placed).toMatchObject({ total: 50, payment_collections: [{ amount: 50 }] })
    expect(placed.items[0].adjustments).toMatchObject([{ code: "LOYALTY-POINTS", amount: 50 }])
    await shopper.expectBalance(50)
    await shopper.expectHistory(["adjust", 5_000], ["redeem", -5_000], ["earn", 50])
  })

  it("come after a promotion, whatever their size", async () => {
    const shopper = await shop.shopper({ points: 5_000 })
    const cart = await shopper.cart([{ price: 100 }], { promotion: { percent: 10 } })

    expect((await cart.usePoints(999)).total).toBe(80.01)
    expect((await cart.usePoints(1_001)).total).toBe(79.99)
    expect((await cart.usePoints(1_500)).total).toBe(75)
  })

  it("are taken off again by asking for none", async () => {
    const shopper = await shop.shopper({ points: 500 })
    const cart = await shopper.cart([{ price: 100 }], { points: 500 })

    expect(await cart.usePoints(0)).toMatchObject({
      total: 100,
      discount_total: 0,
      items: [{ adjustments: [] }],
    })
  })

  it("cost exactly 3,030 at 0.03 each for 90.90", async () => {
    await shop.setProgram({ rates: [rate("usd", { point_value: 0.03 })] })
    const shopper = await shop.shopper({ points: 4_000 })

    const order = await shopper.buy([{ price: 3_000 }], { points: 3_030 })

    expect(order).toMatchObject({ discount_total: 90.9, total: 2_909.1 })
    await shopper.expectHistory(["adjust", 4_000], ["redeem", -3_030], ["earn", 2_909])
  })

  it("are whole: at 1.00 each, 10 pay for 10.40 and 0.40 is due", async () => {
    await shop.setProgram({ rates: [rate("usd", { point_value: 1 })] })
    const shopper = await shop.shopper({ points: 50 })

    const order = await shopper.buy([{ price: 10.4 }], { points: 50 })

    expect(order.total).toBe(0.4)
    await shopper.expectBalance(40)
  })

  it("cover the fraction of a cent that a promotion leaves", async () => {
    const shopper = await shop.shopper({ points: 10_000 })
    const cart = await shopper.cart([{ price: 74.25 }], { promotion: { percent: 15 } })

    expect((await cart.usePoints()).total).toBe(0)
    await cart.complete()

    await shopper.expectBalance(10_000 - 6_311)
  })

  it("come off a price that includes tax, down to exactly nothing", async () => {
    const shopper = await shop.shopper({ points: 39_900 })
    const cart = await shopper.cart([{ price: 399 }], { tax: 19, taxIncluded: true })

    expect((await cart.usePoints(1_000)).total).toBe(389)
    expect((await cart.usePoints(39_900)).total).toBe(0)

    expect((await cart.complete()).total).toBe(0)
    await shopper.expectBalance(0)
  })

  it("come off before tax is added", async () => {
    const shopper = await shop.shopper({ points: 1_000 })

    const cart = await shopper.cart([{ price: 100 }], { tax: 10, points: 1_000 })

    expect(cart.data).toMatchObject({ total: 99, tax_total: 9 })
  })

  it.each([
    { currency: "jpy", point_value: 0.3, prices: [1_000, 2_000], used: 334, total: 2_900 },
    { currency: "kwd", point_value: 0.001, prices: [1.234, 2.001], used: 335, total: 2.9 },
  ])(
    "round to the minor unit of $currency",
    async ({ currency, point_value, prices, used, total }) => {
      await shop.setProgram({ rates: [rate(currency, { point_value, earn_rate: 0 })] })
      const shopper = await shop.shopper({ points: 335 })

      const order = await shopper.buy(
        prices.map((price) => ({ price })),
        { currency, points: 335 }
      )

      expect(order.total).toBe(total)
      await shopper.expectBalance(335 - used)
    }
  )

  it("pass over gift cards and goods that take no discount", async () => {
    const shopper = await shop.shopper({ points: 10_000 })
    const cart = await shopper.cart([
      { price: 20 },
      { price: 25, giftCard: true },
      { price: 30, discountable: false },
    ])

    expect((await cart.usePoints()).total).toBe(55)
  })

  it("keep to the program's minimum and share", async () => {
    await shop.setProgram({ min_redeem_points: 100, max_redeem_share: 0.25 })
    const shopper = await shop.shopper({ points: 10_000 })
    const cart = await shopper.cart([{ price: 100 }])

    await expectRefusal(cart.usePoints(99), "below_minimum_points", /100/)
    expect((await cart.usePoints()).total).toBe(75)
  })
})

describe("points on a line and on shipping", () => {
  it("each land on their target, and are all taken at checkout", async () => {
    const shopper = await shop.shopper({ points: 3_000 })
    const cart = await shopper.cart([{ price: 20 }, { price: 100 }], { shipping: 15 })

    await cart.redeem([
      points(1_000),
      points(300, "shipping"),
      points(1_000, cart.line(20)),
      points(200, "shipping"),
    ])
    const order = await shop.order(await cart.checkout())

    const totals = Object.fromEntries(order.items.map((item) => [item.unit_price, item.total]))
    expect(totals).toEqual({ 20: 9.09, 100: 90.91 })
    expect(order.shipping_methods).toMatchObject([
      { total: 10, adjustments: [{ code: "LOYALTY-POINTS" }] },
    ])
    await shopper.expectBalance(500 + 100)
  })

  it("come off a shipping price that includes tax", async () => {
    const shopper = await shop.shopper({ points: 1_000 })
    const cart = await shopper.cart([{ price: 119 }], { shipping: 5, tax: 19, taxIncluded: true })

    expect((await cart.redeem([points(200, "shipping")])).cart.total).toBeCloseTo(122, 9)
    expect((await cart.redeem([points(undefined, "shipping")])).cart.total).toBeCloseTo(119, 9)
  })

  it("are refused on shipping that has a promotion, and checkout still works", async () => {
    const shopper = await shop.shopper({ points: 1_000 })
    const cart = await shopper.cart([{ price: 40 }], {
      shipping: 15,
      promotion: { percent: 20, on: "shipping_methods" },
    })

    await expectRefusal(cart.redeem([points(500, "shipping")]), "shipping_already_discounted")

    expect((await cart.checkout()).total).toBe(52)
    await shopper.expectBalance(1_040)
  })
})
