import { expectRefusal, rate, shop, unique } from "../support"
import {
  changeReward,
  createReward,
  gives,
  grant,
  off,
  replaces,
  voucherStates,
} from "../support/rewards"

const preview = (shopper, order) => shopper.api.put("/store/redeem/preview", { order })

function record(shopper, order) {
  const body = { external_id: unique("receipt"), customer_id: shopper.id, order }
  return shop.admin.post("/admin/loyalty/purchases", body)
}

/** Two units worth 40.00 and shipping of 10.00, with entries on one level. */
function orderWith(level, redeem, sku = "A") {
  const on = (name) => (name === level ? { redeem } : {})
  return {
    currency_code: "usd",
    products: [{ sku, amount: 2, value: 40, ...on("product") }],
    shipping: { value: 10, ...on("shipping") },
    value: 50,
    ...on("order"),
  }
}

const levelIn = (order, level) =>
  ({ product: order.products[0], shipping: order.shipping, order })[level]

it("gives the figures of 6 points on a product, and the order exactly as sent", async () => {
  await shop.setProgram({ rates: [rate("usd", { point_value: 1 })] })
  const shopper = await shop.shopper({ points: 10 })
  const product = {
    sku: "A",
    amount: 1,
    value: 10,
    redeem: [{ reward_id: "points", amount: 6 }],
    tint: "red",
  }
  const order = {
    currency_code: "USD",
    products: [product],
    shipping: { value: 2 },
    value: 12,
    table: { no: 4 },
  }

  const answer = await preview(shopper, order)

  const figures = { amount: 1, discount_value: 6, action: "UPDATE" }
  const redeemed = [{ id: "points", action: "UPDATE", amount: 6, reward: expect.any(Object) }]
  expect(answer.order).toEqual({
    ...order,
    products: [
      { ...product, redemptions_result: { ...figures, redeemed, value: 4, discount_percent: 0.6 } },
    ],
    redemptions_result: { ...figures, redeemed: [], value: 6, discount_percent: 0.5 },
  })
  expect(answer.points).toMatchObject({ balance: 10, redeemed: 6, earned: 4, balance_after: 8 })
  const forStaff = await shop.admin.put("/admin/loyalty/redeem/preview", {
    customer_id: shopper.id,
    order,
  })
  expect(forStaff).toEqual(answer)
})

it("refuses a shipping discount on a product, and still applies the other entries", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const reward = await createReward({ benefit: off(2, "shipping") })
  const sent = {
    ...orderWith("product", [{ id: reward.id }]),
    redeem: [{ id: "points", amount: 500 }],
  }

  const { order, points } = await preview(shopper, sent)

  expect(order.products[0].redemptions_result).toMatchObject({
    value: 40,
    action: "READ",
    redeemed: [
      {
        id: reward.id,
        action: "READ",
        error_code: "wrong_level",
        error: expect.stringMatching(/shipping/),
      },
    ],
  })
  expect([order.redemptions_result.value, points.redeemed]).toEqual([45, 500])
  expect((await record(shopper, order)).purchase).toMatchObject({ spent_points: 500, rewards: [] })
})

describe.each([
  ["a fixed order discount", () => off(5), "order", 45],
  [
    "an order percentage, capped",
    () => off("50%", "order", { max_amounts: { usd: 12 } }),
    "order",
    38,
  ],
  ["a product percentage", () => off("10%", "product"), "product", 46],
  ["a fixed product discount above the line", () => off(99, "product"), "product", 10],
  ["free shipping", () => off("100%", "shipping"), "shipping", 40],
  ["an added product", (_, gift) => gives(gift), "order", 50],
  ["a replacement", replaces, "order", 50],
  ["a perk", () => ({ type: "manual", instructions: "Wrap it" }), "order", 50],
  ["a gift card", () => ({ type: "gift_card", amounts: { usd: 5 } }), null, null],
])("%s", (_, benefitOf, ownLevel, total) => {
  it.each(["product", "order", "shipping"])("asked for on the %s", async (level) => {
    const [tea, gift] = [
      await shop.catalog.variant({ price: 20 }),
      await shop.catalog.variant({ price: 8 }),
    ]
    const shopper = await shop.shopper({ points: 100 })
    const reward = await createReward({ benefit: benefitOf(tea, gift) })

    const { order } = await preview(shopper, orderWith(level, [{ reward_id: reward.id }], tea.sku))
    const { purchase } = await record(shopper, order)

    const [entry] = levelIn(order, level).redemptions_result.redeemed
    const works = level === ownLevel
    expect([entry.action, entry.error_code]).toEqual(
      works ? ["UPDATE", undefined] : ["READ", "wrong_level"]
    )
    expect(purchase.spend).toBe(works ? total : 50)
    await shopper.expectBalance((works ? 0 : 100) + purchase.earned_points)
    expect(await voucherStates(shopper)).toEqual(works ? ["used"] : [])
  })
})

it("adds a product, finds it unchanged, and deletes it once with its reward", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const gift = await shop.catalog.variant({ price: 8 })
  const reward = await createReward({ benefit: gives(gift, { quantity: 2 }) })
  const actions = (order) => [
    order.redemptions_result.redeemed.map(({ action }) => action),
    order.products.slice(1).map(({ redemptions_result }) => redemptions_result.action),
  ]

  const { order: first } = await preview(shopper, orderWith("order", [{ reward_id: reward.id }]))
  const { order: again } = await preview(shopper, first)
  const { order: removed } = await preview(shopper, { ...again, redeem: [] })
  const { order: after } = await preview(shopper, {
    ...removed,
    products: removed.products.slice(0, 1),
  })

  expect(first.products[1]).toMatchObject({ sku: gift.sku, amount: 2, value: 0 })
  expect([first, again, removed, after].map(actions)).toEqual([
    [["UPDATE"], ["CREATE"]],
    [["READ"], ["READ"]],
    [["DELETE"], ["DELETE"]],
    [[], []],
  ])
})

it.each([
  [1, { action: "DELETE", amount: 0, value: 0 }],
  [4, { action: "UPDATE", amount: 3, value: 60 }],
])("replaces one of %d units at that unit's price", async (amount, left) => {
  const shopper = await shop.shopper({ points: 100 })
  const [small, large] = [
    await shop.catalog.variant({ price: 20 }),
    await shop.catalog.variant({ price: 35 }),
  ]
  const redeem = [{ reward_id: (await createReward({ benefit: replaces(small, large) })).id }]

  const { order } = await preview(shopper, {
    products: [{ sku: small.sku, amount, value: 20 * amount }],
    redeem,
    currency_code: "usd",
  })

  expect(order.products).toMatchObject([
    { redemptions_result: left },
    { sku: large.sku, amount: 1, redemptions_result: { action: "CREATE", value: 20 } },
  ])
  expect(order.redemptions_result.value).toBe(20 * amount)
})

it("computes every amount afresh, whatever the earlier result says", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const { order } = await preview(shopper, orderWith("order", [{ id: "points", amount: 500 }]))
  expect((await preview(shopper, order)).order.redemptions_result).toMatchObject({
    action: "READ",
    value: 45,
  })

  const forged = { ...order, redemptions_result: { ...order.redemptions_result, value: 1 } }

  expect((await preview(shopper, forged)).order.redemptions_result).toMatchObject({
    action: "UPDATE",
    value: 45,
  })
  await expectRefusal(record(shopper, forged), "total_mismatch", /45, not 1/)
  await shopper.expectBalance(1_000)
})

it("rejects a purchase whose reward changed or whose voucher was spent since its preview", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const [bought, granted] = [await createReward(), await createReward()]
  const voucher = await grant(shopper, granted)
  const { order: withPoints } = await preview(
    shopper,
    orderWith("order", [{ reward_id: bought.id }])
  )
  const { order: withVoucher } = await preview(
    shopper,
    orderWith("order", [{ voucher_id: voucher.id }])
  )

  await changeReward(bought, { point_cost: 900 })
  await expectRefusal(record(shopper, withPoints), "total_mismatch")
  const results = await Promise.allSettled([
    record(shopper, withVoucher),
    record(shopper, withVoucher),
  ])

  expect(results.map((it) => it.reason?.code ?? it.value.purchase.spend).sort()).toEqual([
    45,
    "voucher_used",
  ])
  await shopper.expectBalance(1_035)
})

it("gives a voucher back once the goods are refunded, and a free product's points once all is", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const gift = await createReward({ benefit: gives(await shop.catalog.variant({ price: 8 })) })
  const voucher = await grant(shopper, await createReward())
  const { order } = await preview(
    shopper,
    orderWith("order", [{ id: gift.id }, { voucher_id: voucher.id }])
  )
  const { purchase } = await record(shopper, order)

  await shop.refundPurchase(purchase, 34)
  expect(await voucherStates(shopper)).toEqual(["used", "used"])
  await shop.refundPurchase(purchase, 10)
  expect(await voucherStates(shopper)).toEqual(["available", "used"])
  await shop.refundPurchase(purchase, 1)

  expect(await voucherStates(shopper)).toEqual(["available", "canceled"])
  await shopper.expectBalance(100)
})

it.each([
  [{ min_order_values: { usd: 40.01 } }, "min_order_value"],
  [{ min_order_values: { eur: 1 } }, "currency_not_supported"],
  [{ benefit: off(5, "order", { amounts: { eur: 5 } }) }, "currency_not_supported"],
  [{ benefit: off(5, "order", { product_ids: ["prod_other"] }) }, "product_not_in_order"],
  [{ sales_channel_ids: ["sc_other"] }, "reward_unavailable"],
  [{ point_cost: 101 }, "insufficient_points"],
])("refuses %j inside a 200", async (fields, error_code) => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward(fields)

  const { order } = await preview(shopper, orderWith("order", [{ id: reward.id }]))

  expect(order.redemptions_result).toMatchObject({ value: 50, redeemed: [{ error_code }] })
})

it("does not find another customer's voucher", async () => {
  const voucher = await grant(await shop.shopper(), await createReward())

  const { order } = await preview(
    await shop.shopper(),
    orderWith("order", [{ voucher_id: voucher.id }])
  )

  expect(order.redemptions_result.redeemed).toEqual([
    {
      id: voucher.id,
      action: "READ",
      amount: 0,
      error: expect.any(String),
      error_code: "reward_not_found",
    },
  ])
})
