import { clock, expectRefusal, points, shop, unique } from "../support"
import {
  buyVouchers,
  changeReward,
  createReward,
  gives,
  grant,
  listed,
  off,
  replaces,
  REWARDS,
  use,
  voucherStates,
} from "../support/rewards"

it("takes every kind of benefit on its own level only, through to the order", async () => {
  const [tea, pot, gift] = await Promise.all(
    [20, 35, 8].map((price) => shop.catalog.variant({ price }))
  )
  const shopper = await shop.shopper({ points: 1_600 })
  const cart = await shopper.cart([{ price: 20 }, { price: 60 }], { shipping: 10 })
  const targets = [cart.line(60), "order", "shipping"]
  const entries = []
  for (const [benefit, own] of [
    [off("10%"), "order"],
    [off(10, "product"), cart.line(60)],
    [off("50%", "shipping"), "shipping"],
    [gives(gift), "order"],
    [replaces(tea, pot), "order"],
    [{ type: "manual" }, "order"],
    [{ type: "gift_card", amounts: { usd: 5 } }, null],
  ]) {
    const reward = await createReward({ benefit })
    const { redeem } = await cart.preview(targets.map((target) => use(reward, target)))
    expect(redeem.map((it) => it.error_code)).toEqual(
      targets.map((it) => (it === own ? undefined : "wrong_level"))
    )
    if (own) entries.push(use(reward, own))
  }
  entries.push(points(800), points(200, "shipping"))

  const preview = await cart.preview(entries)
  await cart.redeem(entries, { expected_total: preview.total })
  const order = await shop.order(await cart.checkout())

  // 80.00 less 10.00, less a tenth, less 8.00; and half of 10.00 less 2.00.
  expect([preview.total, cart.data.total, order.total]).toEqual([58, 58, 58])
  expect(preview.discount_total).toBe(cart.data.discount_total)
  expect(preview.points).toMatchObject({ redeemed: 1_600, earned: 55, balance_after: 55 })
  expect(preview.order.redemptions_result.value).toBe(58)
  expect(order.items.map((it) => it.variant_id)).toEqual(expect.arrayContaining([pot.id, gift.id]))
  expect(order.shipping_methods[0].adjustments).toHaveLength(1)
  await shopper.expectBalance(55)

  await shop.cancel(order)
  await shopper.expectBalance(1_600)
  expect(await voucherStates(shopper)).toEqual(Array(6).fill("canceled"))
})

it("uses the voucher that ends first before any points, and gives it back with the order", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward({ voucher_valid_days: 90 })
  await grant(shopper, reward)
  const soonest = await grant(shopper, await changeReward(reward, { voucher_valid_days: 2 }))

  const cart = await shopper.cart([{ price: 50, quantity: 2 }], { redeem: [use(reward)] })
  expect((await cart.redemption()).redeem).toMatchObject([
    { voucher_id: soonest.id, point_cost: 0, discount: 5 },
  ])
  const order = await cart.checkout()
  await shopper.expectBalance(195)
  clock.advance({ days: 3 })

  await shop.receiveReturn(order, { quantity: 1 })
  expect(await voucherStates(shopper)).toEqual(["available", "used"])
  await shop.receiveReturn(order, { quantity: 1 })
  expect(await voucherStates(shopper)).toEqual(["available", "available"])
  await shopper.expectBalance(100)
})

it("gives one discount for one voucher on two carts that complete at once", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const reward = await createReward()
  await grant(shopper, reward)
  const carts = [
    await shopper.cart([{ price: 50 }], { redeem: [use(reward)] }),
    await shopper.cart([{ price: 50 }], { redeem: [use(reward)] }),
  ]
  for (const cart of carts) await cart.startPayment()

  const results = await Promise.allSettled(carts.map((cart) => cart.complete()))

  expect(results.map((it) => it.reason?.code ?? it.value.total).sort()).toEqual([
    45,
    "voucher_used",
  ])
  await shopper.expectBalance(1_045)
})

it("sells the last of a reward to one of two checkouts", async () => {
  const reward = await createReward({ limits: { global: 1 } })
  const carts = []
  for (const shopper of [
    await shop.shopper({ points: 100 }),
    await shop.shopper({ points: 100 }),
  ]) {
    carts.push(await shopper.cart([{ price: 50 }], { redeem: [use(reward)] }))
    await carts.at(-1).startPayment()
  }

  const results = await Promise.allSettled(carts.map((cart) => cart.complete()))

  expect(results.map((it) => it.reason?.code ?? it.value.total).sort()).toEqual([
    45,
    "reward_unavailable",
  ])
})

it("honours a voucher whose reward has sold out and been deleted", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward({ limits: { global: 1 } })
  await buyVouchers(shopper, reward)
  const cart = await shopper.cart([{ price: 50 }], { redeem: [use(reward)] })

  await shop.admin.delete(`${REWARDS}/${reward.id}`)

  expect((await cart.preview([use(reward)])).total).toBe(45)
  expect((await cart.checkout()).total).toBe(45)
})

it("leaves no trace of a declined payment on vouchers, limits or history", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const [bought, granted] = [await createReward({ limits: { global: 1 } }), await createReward()]
  await grant(shopper, granted)
  const cart = await shopper.cart([{ price: 50 }], { redeem: [use(bought), use(granted)] })

  await expect(cart.checkout({ status: "error" })).rejects.toThrow()

  await shopper.expectHistory(["adjust", 100])
  expect(await voucherStates(shopper)).toEqual(["available"])
  expect((await cart.checkout()).total).toBe(40)
})

it("takes nothing for rewards that were removed after a declined payment", async () => {
  const shopper = await shop.shopper({ points: 600 })
  const [bought, granted] = [await createReward(), await createReward()]
  await grant(shopper, granted)
  const cart = await shopper.cart([{ price: 50 }], {
    redeem: [use(bought), use(granted), points(500)],
  })
  await expect(cart.checkout({ status: "error" })).rejects.toThrow()

  await cart.redeem([])

  expect((await cart.checkout()).total).toBe(50)
  await shopper.expectHistory(["adjust", 600], ["earn", 50])
  expect(await voucherStates(shopper)).toEqual(["available"])
})

it("buys a set of vouchers with the order, uses two and leaves the third", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward({ voucher_count: 3 })

  const order = await shopper.buy([{ price: 50 }], { redeem: [use(reward), use(reward)] })

  expect(order.total).toBe(40)
  await shopper.expectBalance(40)
  expect(await voucherStates(shopper)).toEqual(["available", "used", "used"])
})

it("never charges more points than the shopper agreed to", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const reward = await createReward()
  const cart = await shopper.cart([{ price: 50 }], { redeem: [use(reward)] })

  await changeReward(reward, { point_cost: 500 })

  await expectRefusal(cart.checkout(), "redemption_changed", /now costs 500/)
  expect((await cart.setQuantity(cart.line(50), 2)).total).toBe(100)
})

it("drops a discount below its minimum after promotions, and brings it back", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward({ min_order_values: { usd: 50 } })
  const cart = await shopper.cart([{ price: 50 }], { redeem: [use(reward)] })

  expect((await cart.promote({ percent: 2 })).total).toBe(49)
  expect((await cart.redemption()).redeem).toMatchObject([{ error_code: "min_order_value" }])
  expect((await cart.removePromotions()).total).toBe(45)
})

it("says for a cart what each reward would save, or why it cannot", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const [mug, gift] = [
    await shop.catalog.variant({ price: 30 }),
    await shop.catalog.variant({ price: 8 }),
  ]
  const { product_category } = await shop.admin.post("/admin/product-categories", {
    name: unique("Mugs"),
  })
  await shop.admin.post(`/admin/products/${mug.product_id}`, {
    categories: [{ id: product_category.id }],
  })
  const cart = await shopper.cart([{ price: 30 }, { price: 60 }], { shipping: 10 })
  await cart.promote({ percent: 10, on: "shipping_methods" })
  const onCart = async (fields) =>
    (await listed(shopper, await createReward(fields), `cart_id=${cart.id}`)).cart

  const mugs = off("10%", "product", { category_ids: [product_category.id] })
  expect(await onCart({ benefit: mugs })).toMatchObject({
    target: cart.line(30),
    discount: 3,
    point_cost: 100,
  })
  expect(await onCart({ benefit: gives(gift) })).toMatchObject({ discount: 8 })
  expect(await onCart({ benefit: off(2, "shipping") })).toMatchObject({
    error_code: "shipping_already_discounted",
  })
  expect(await onCart({ min_order_values: { usd: 100 } })).toMatchObject({
    error_code: "min_order_value",
  })
})
