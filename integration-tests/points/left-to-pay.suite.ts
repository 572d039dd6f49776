import { points, shop, unique } from "../support"

/** As a store-credit plugin adds it. Any change of the cart then reprices its points. */
async function giveCredit(cart, amount: number) {
  const line = {
    cart_id: cart.id,
    amount,
    reference: "store-credit",
    reference_id: unique("credit"),
  }
  await shop.container.resolve("cart").createCreditLines(line)
  return cart.update({})
}

describe("store credit", () => {
  it("of 99.00 pays all of 50.00 at 20% tax and 50.00 at 0%, less 1,000 points", async () => {
    const market = { tax: 20 }
    const book = { price: 50, name: "Book" }
    const { country } = await shop.catalog.region(market)
    const { tax_regions } = await shop.admin.get(`/admin/tax-regions?country_code=${country}`)
    const { product_id } = await shop.catalog.variant(book, market)
    await shop.admin.post("/admin/tax-rates", {
      tax_region_id: tax_regions[0].id,
      name: "Books",
      code: "BOOKS",
      rate: 0,
      rules: [{ reference: "product", reference_id: product_id }],
    })
    const shopper = await shop.shopper({ points: 1_000 })
    const cart = await shopper.cart([{ price: 50 }, book], { ...market, points: 1_000 })
    expect(cart.data.total).toBe(99)

    expect((await giveCredit(cart, 99)).total).toBe(0)

    await cart.complete()
    await shopper.expectBalance(90)
  })

  it.each([50, 17.35, 101.01])(
    "of %d leaves no fraction of a cent beside points",
    async (credit) => {
      const shopper = await shop.shopper({ points: 10_000 })
      const cart = await shopper.cart([{ price: 100 }], { tax: 19 })
      await giveCredit(cart, credit)

      expect((await cart.usePoints()).total).toBeCloseTo(0, 9)

      expect(await cart.complete()).toHaveProperty("id")
    }
  )
})

describe("with a min_payable of 0.50", () => {
  beforeEach(() => shop.setProgram({ min_payable: { USD: 0.5 } }))

  it("1,970 points on 20.00 use 1,950, and 2,000 pay it all", async () => {
    const shopper = await shop.shopper({ points: 2_000 })
    const cart = await shopper.cart([{ price: 20 }])

    expect(await cart.preview([points(1_970)])).toMatchObject({
      total: 0.5,
      points: { redeemed: 1_950 },
    })
    expect((await cart.usePoints(1_970)).total).toBe(0.5)
    expect((await cart.usePoints(2_000)).total).toBe(0)

    await cart.complete()
    await shopper.expectBalance(0)
  })

  it("a balance of 1,970 offers 1,950, and the checkout spends that", async () => {
    const shopper = await shop.shopper({ points: 1_970 })
    const cart = await shopper.cart([{ price: 20 }])
    expect((await cart.redemption()).points.max_redeemable).toBe(1_950)

    await cart.usePoints()

    expect((await cart.checkout()).total).toBe(0.5)
    await shopper.expectBalance(20)
  })

  it("what was asked is used again once shipping leaves enough to pay", async () => {
    const cart = await (
      await shop.shopper({ points: 1_970 })
    ).cart([{ price: 20 }], {
      points: 1_970,
    })

    expect((await cart.ship(5)).total).toBe(5.3)
  })

  it("points that pay all the goods give way to shipping of 0.30", async () => {
    const shopper = await shop.shopper({ points: 2_000 })

    const order = await shopper.buy([{ price: 20 }], { shipping: 0.3, points: 2_000 })

    expect(order.total).toBe(0.5)
    await shopper.expectBalance(20)
  })

  it("tax and store credit count towards what is left", async () => {
    const shopper = await shop.shopper({ points: 990 })
    const cart = await shopper.cart([{ price: 20 }], { tax: 10, points: 990 })

    // 11.00 of 22.00 is left after the credit, and 954 points take 10.494 off that.
    expect((await giveCredit(cart, 11)).total).toBeCloseTo(0.506, 9)
    expect((await cart.redemption()).points.redeemed).toBe(954)
  })

  it("a till's preview and its purchase use 1,950 of 1,970 points on 20.00", async () => {
    const shopper = await shop.shopper({ points: 1_970 })
    const order = {
      currency_code: "usd",
      value: 20,
      redeem: [{ reward_id: "points", amount: 1_970 }],
    }

    const preview = await shopper.api.put("/store/redeem/preview", { order })
    const purchase = await shop.recordPurchase(shopper, 20, { order: preview.order })

    expect(preview.order.redemptions_result.value).toBe(0.5)
    expect(purchase.spent_points).toBe(1_950)
  })
})
