import { expectRefusal, expectStatus, points, shop } from "../support"

it("previews totals and points, and writes nothing", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const cart = await shopper.cart([{ price: 100 }], { promotion: { percent: 10 } })
  const before = await cart.read()

  expect(await cart.preview([points(1_500)])).toMatchObject({
    total: 75,
    tax_total: 0,
    discount_total: 25,
    estimated: false,
    points: {
      balance: 2_000,
      max_redeemable: 2_000,
      redeemed: 1_500,
      earned: 75,
      balance_after: 575,
    },
    redeem: [{ reward_id: "points", target: "order", amount: 1_500, discount: 15 }],
  })

  expect(await cart.read()).toEqual(before)
  expect(await cart.redemption()).toMatchObject({ total: 90, points: { redeemed: 0 } })
  await shopper.expectBalance(2_000)
})

it("previews a refusal inside a 200, beside the entries that apply", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const cart = await shopper.cart([{ price: 100 }])

  const preview = await cart.preview([
    points(501),
    points(100, "cali_gone"),
    { reward_id: "gone" },
    points(200),
  ])

  expect(preview.total).toBe(98)
  expect(preview.redeem.map((entry) => entry.error_code)).toEqual([
    "insufficient_points",
    "product_not_in_order",
    "reward_not_found",
    undefined,
  ])
})

it("applies, reads, replaces and removes a redemption", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const cart = await shopper.cart([{ price: 100 }], { shipping: 15 })
  const preview = await cart.preview([points(1_000), points(500, "shipping")])

  const applied = await cart.redeem([points(1_000), points(500, "shipping")], {
    expected_total: 100,
  })
  expect(applied.preview).toEqual(preview)
  expect(applied.cart).toEqual(await cart.read())
  expect(await cart.redemption()).toEqual(preview)

  expect((await cart.redeem([points(100)])).cart.total).toBe(114)
  expect(await cart.api.delete(`${cart.path}/redeem`)).toMatchObject({
    cart: { total: 115 },
    preview: { total: 115, points: { redeemed: 0 } },
  })
})

it("changes nothing when any entry is refused or the total is not the expected one", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const cart = await shopper.cart([{ price: 100 }], { points: 100 })

  await expectRefusal(
    cart.redeem([points(200, cart.line(100)), points(301)]),
    "insufficient_points",
    /301.*300/
  )
  await expectRefusal(
    cart.redeem([points(200)], { expected_total: 97.99 }),
    "total_mismatch",
    /97\.99/
  )

  expect((await cart.read()).total).toBe(99)
  expect((await cart.redemption()).points.redeemed).toBe(100)
})

it("sets and removes order-level points through loyalty-points, and leaves the rest", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const cart = await shopper.cart([{ price: 100 }], {
    shipping: 15,
    redeem: [points(500, "shipping")],
  })
  const path = `${cart.path}/loyalty-points`

  expect((await cart.usePoints(300)).total).toBe(107)
  expect((await cart.api.send("POST", path)).body.cart.total).toBe(95)
  expect((await cart.api.delete(path)).cart.total).toBe(110)
})

it("answers the fields of the cart that are asked for", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const cart = await shopper.cart([{ price: 100 }])

  const answer = await cart.api.post(`${cart.path}/loyalty-points?fields=id,total`)

  expect(answer.cart).toMatchObject({ id: cart.id, total: 95 })
  expect(answer.cart.region).toBeUndefined()
})

it("keeps a guest who knows the cart's id from applying points", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const cart = await shopper.cart([{ price: 100 }])

  await expectStatus(cart.through(shop.visitor).usePoints(500), 401)

  expect((await cart.read()).total).toBe(100)
})

it("refuses to change the points of a completed cart", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const cart = await shopper.cart([{ price: 100 }], { points: 200 })
  await cart.checkout()

  await expectRefusal(cart.usePoints(300), "cart_completed")
  await expectRefusal(cart.api.delete(`${cart.path}/redeem`), "cart_completed")

  await shopper.expectBalance(398)
})
