import { clock, expectRefusal, rate, shop, unique } from "../support"

const PURCHASES = "/admin/loyalty/purchases"

it("records a purchase once for its external id, however many tills send it", async () => {
  const shopper = await shop.shopper()
  const receipt = { external_id: unique("receipt") }

  const answers = await Promise.all(
    [1, 2, 3, 4].map(() => shop.recordPurchase(shopper, 59.9, receipt))
  )

  expect(answers).toEqual(Array(4).fill(answers[0]))
  expect(answers[0]).toMatchObject({
    ...receipt,
    order_id: null,
    customer_id: shopper.id,
    currency_code: "usd",
    spend: 59.9,
    refunded: 0,
    earned_points: 59,
    pending_points: 0,
    spent_points: 0,
  })
  await expectRefusal(shop.recordPurchase(shopper, 60, receipt), "idempotency_conflict")
  await expectRefusal(
    shop.recordPurchase(await shop.shopper(), 59.9, receipt),
    "idempotency_conflict"
  )
  await shopper.expectHistory(["earn", 59])
})

it("earns on the products alone, while spend counts shipping and the tip", async () => {
  const shopper = await shop.shopper()
  const products = [
    { sku: "A", amount: 3, value: 10.5 },
    { sku: "B", amount: 1, value: 4.5 },
  ]
  const order = { currency_code: "USD", products, shipping: { value: 2 }, value: 20 }

  expect(await shop.recordPurchase(shopper, 0, { order })).toMatchObject({
    earned_points: 15,
    spend: 20,
  })
})

describe("a purchase that redeems", () => {
  async function previewed(shopper) {
    const products = [
      { sku: "A", amount: 1, value: 100, redeem: [{ reward_id: "points", amount: 1_000 }] },
    ]
    const body = { customer_id: shopper.id, order: { currency_code: "usd", products, value: 100 } }
    return { plain: body.order, ...(await shop.admin.put("/admin/loyalty/redeem/preview", body)) }
  }

  it("spends and earns what its preview said, and a refund gives back its share", async () => {
    const shopper = await shop.shopper({ points: 1_000 })
    const { order, points } = await previewed(shopper)

    const purchase = await shop.recordPurchase(shopper, 0, { order })
    expect(points).toMatchObject({ redeemed: 1_000, earned: 90, balance_after: 90 })
    expect(purchase).toMatchObject({ spend: 90, spent_points: 1_000, earned_points: 90 })

    await shop.refundPurchase(purchase, 45)
    await shopper.expectBalance(545)
  })

  it("is refused whole without its preview, or at another point value", async () => {
    const shopper = await shop.shopper({ points: 1_000 })
    const { plain, order } = await previewed(shopper)

    await expectRefusal(shop.recordPurchase(shopper, 0, { order: plain }), "total_mismatch")
    await shop.setProgram({ rates: [rate("usd", { point_value: 0.02 })] })
    await expectRefusal(shop.recordPurchase(shopper, 0, { order }), "total_mismatch", /80.*90/)

    await shopper.expectHistory(["adjust", 1_000])
  })

  it("spends a balance once when several tills count on it", async () => {
    const shopper = await shop.shopper({ points: 1_000 })
    const { order } = await previewed(shopper)

    const answers = await Promise.all(
      [1, 2, 3].map(() => shop.recordPurchase(shopper, 0, { order }).catch((error) => error))
    )

    expect(answers.map((it) => it.code ?? it.spend).sort()).toEqual([
      90,
      "insufficient_points",
      "insufficient_points",
    ])
    await shopper.expectBalance(90)
  })
})

it("earns under today's program on a purchase from before the install", async () => {
  await shop.setProgram({ rates: [rate("usd", { earn_rate: 3 })] })
  const shopper = await shop.shopper()
  const occurred_at = "2010-12-01T08:26:00.000Z"

  expect(await shop.recordPurchase(shopper, 10, { occurred_at })).toMatchObject({
    earned_points: 30,
    occurred_at,
  })
  expect(await shopper.history()).toMatchObject([{ points: 30, occurred_at }])
})

it("takes back each refund's share, once for its key, and no more than was paid", async () => {
  const shopper = await shop.shopper()
  const purchase = await shop.recordPurchase(shopper, 100)
  await shop.setProgram({ rates: [rate("usd", { earn_rate: 2 })] })
  const key = unique("refund")

  const answers = await Promise.all([1, 2, 3].map(() => shop.refundPurchase(purchase, 30.5, key)))
  expect(answers).toMatchObject(Array(3).fill({ refunded: 30.5, spend: 69.5, earned_points: 69 }))

  await expectRefusal(shop.refundPurchase(purchase, 31, key), "idempotency_conflict")
  await expectRefusal(shop.refundPurchase(purchase, 69.51), "refund_exceeds_purchase", /69\.5/)
  await shop.refundPurchase(purchase, 69.5)
  await shopper.expectHistory(["earn", 100], ["reverse", -31], ["reverse", -69])
})

it("lists purchases from Medusa and from elsewhere, but refunds only the latter", async () => {
  const shopper = await shop.shopper()
  const { external_id } = await shop.recordPurchase(shopper, 10, { occurred_at: clock.inDays(-1) })
  const order = await shopper.buy([{ price: 100 }])
  const list = {
    count: 2,
    purchases: [
      { order_id: order.id, earned_points: 100 },
      { external_id, earned_points: 10 },
    ],
  }

  expect(await shopper.api.get("/store/customers/me/loyalty-purchases")).toMatchObject(list)
  const listed = await shop.admin.get(`${PURCHASES}?customer_id=${shopper.id}`)
  expect(listed).toMatchObject(list)

  await expectRefusal(shop.refundPurchase(listed.purchases[0], 10), "invalid_request", /order/i)
})
