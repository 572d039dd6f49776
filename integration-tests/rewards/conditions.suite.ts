import { expectRefusal, shop, unique } from "../support"
import { createReward, gives, grant, off, use, voucherStates } from "../support/rewards"

async function automaticPromotion(fields) {
  const body = { code: unique("AUTO"), status: "active", is_automatic: true, ...fields }
  const { promotion } = await shop.admin.post("/admin/promotions", body)
  shop.afterTest(() => shop.admin.delete(`/admin/promotions/${promotion.id}`))
}

function buyOneGetAnother(bought, given) {
  const only = ({ product_id }) => [
    { attribute: "items.product.id", operator: "eq", values: [product_id] },
  ]
  return automaticPromotion({
    type: "buyget",
    application_method: {
      type: "percentage",
      value: 100,
      target_type: "items",
      allocation: "each",
      max_quantity: 1,
      apply_to_quantity: 1,
      buy_rules_min_quantity: 1,
      buy_rules: only(bought),
      target_rules: only(given),
    },
  })
}

function tenPercentFrom100(attribute: string) {
  return automaticPromotion({
    type: "standard",
    rules: [{ attribute, operator: "gte", values: ["100"] }],
    application_method: { type: "percentage", value: 10, target_type: "order" },
  })
}

const freeProduct = async (price: number) =>
  createReward({ benefit: gives(await shop.catalog.variant({ price })) })

describe("a Medusa promotion", () => {
  it('"buy A, get B free" leaves B at 30.00 while A is a free product', async () => {
    const [a, b] = [{ price: 12 }, { price: 30 }]
    await buyOneGetAnother(await shop.catalog.variant(a), await shop.catalog.variant(b))
    const reward = await freeProduct(12)
    const cart = await (await shop.shopper({ points: 100 })).cart([b])

    expect((await cart.preview([use(reward)])).total).toBe(30)
    expect((await cart.redeem([use(reward)])).cart.total).toBe(30)
    expect((await cart.update({ shipping_address: { city: "Bath" } })).total).toBe(30)

    // A second unit of A is bought, and so B is free.
    expect((await cart.setQuantity(cart.line(12), 2)).total).toBe(12)
    expect((await cart.setQuantity(cart.line(12), 1)).total).toBe(30)
    expect((await cart.checkout()).total).toBe(30)
  })

  it.each(["item_subtotal", "subtotal", "original_item_total", "item_total", "total"])(
    "from a %s of 100.00 passes over 90.00 and a free product of 20.00",
    async (attribute) => {
      await tenPercentFrom100(attribute)
      const reward = await freeProduct(20)
      const cart = await (await shop.shopper({ points: 100 })).cart([{ price: 90 }])

      expect((await cart.preview([use(reward)])).total).toBe(90)
      expect((await cart.redeem([use(reward)])).cart.total).toBe(90)
      expect((await cart.add({ price: 10 })).total).toBe(90)
      expect((await cart.remove(cart.line(10))).total).toBe(90)
      expect((await cart.checkout()).total).toBe(90)
    }
  )

  it("from 100.00 passes over 90.00 and a gift card of 20.00", async () => {
    await tenPercentFrom100("item_subtotal")
    const cart = await shop.guest().cart([{ price: 90 }, { price: 20, giftCard: true }])
    expect(cart.data.total).toBe(110)

    expect((await cart.add({ price: 10 })).total).toBe(90 + 20)
  })

  it("from 100.00 stays when points lower the total, also as they move the shipping", async () => {
    await tenPercentFrom100("item_total")
    const cart = await (
      await shop.shopper({ points: 6_000 })
    ).cart([{ price: 200 }], {
      shipping: { price: 6, reduced: 0, from: 150 },
    })

    expect((await cart.usePoints(6_000)).total).toBe(200 - 20 - 60 + 6)
    expect((await cart.setQuantity(cart.line(200), 2)).total).toBe(400 - 40 - 60)
  })
})

describe("a reward's minimum", () => {
  const tenOffFrom50 = () => createReward({ benefit: off(10), min_order_values: { usd: 50 } })
  const times = (count: number, entry) => Array.from({ length: count }, () => entry)

  it("is not met by a gift card or a free product", async () => {
    const shopper = await shop.shopper({ points: 200 })
    const [reward, free] = [await tenOffFrom50(), await freeProduct(20)]
    const cart = await shopper.cart([{ price: 40 }, { price: 20, giftCard: true }])

    await expectRefusal(cart.redeem([use(free), use(reward)]), "min_order_value")
  })

  it("lets one of five uses apply on 50.00, and two on 100.00", async () => {
    const shopper = await shop.shopper({ points: 500 })
    const reward = await tenOffFrom50()
    const cart = await shopper.cart([{ price: 50 }])

    expect(await cart.preview(times(5, use(reward)))).toMatchObject({
      total: 40,
      points: { redeemed: 100 },
    })
    await expectRefusal(cart.redeem(times(5, use(reward))), "min_order_value", /100 USD.*2 times/)

    await cart.setQuantity(cart.line(50), 2)
    expect((await cart.redeem(times(2, use(reward)))).cart.total).toBe(80)
    expect((await cart.setQuantity(cart.line(50), 1)).total).toBe(40)
    await cart.checkout()
    await shopper.expectBalance(500 - 100 + 40)
  })

  it("is needed again by each voucher of that reward, and not by another reward", async () => {
    const shopper = await shop.shopper({ points: 100 })
    const [reward, other] = [await tenOffFrom50(), await tenOffFrom50()]
    const vouchers = [await grant(shopper, reward), await grant(shopper, reward)]
    const [first, second] = vouchers.map(({ id }) => ({ voucher_id: id }))
    const cart = await shopper.cart([{ price: 50 }])

    await expectRefusal(cart.redeem([first, second]), "min_order_value")
    await cart.redeem([first, use(other)])

    expect((await cart.checkout()).total).toBe(30)
    expect(await voucherStates(shopper)).toEqual(["available", "used", "used"])
  })

  it("is needed again by each use in a till's preview", async () => {
    const shopper = await shop.shopper({ points: 500 })
    const entry = use(await tenOffFrom50())
    const preview = async (value: number) => {
      const order = { currency_code: "usd", value, redeem: times(5, entry) }
      return (await shopper.api.put("/store/redeem/preview", { order })).order
    }
    expect((await preview(50)).redemptions_result.value).toBe(40)
    expect((await preview(100)).redemptions_result.value).toBe(80)
  })
})
