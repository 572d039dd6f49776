import { clock, expectRefusal, rate, shop } from "../support"

it("collects the new total when points are applied after the payment was opened", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const cart = await shopper.cart([{ price: 80 }])
  await cart.startPayment()

  await cart.usePoints(2_000)

  await expect(cart.complete()).rejects.toThrow(/payment session/i)
  const { payment_collections } = await shop.order(await cart.checkout())
  expect(payment_collections).toMatchObject([{ amount: 60, payments: [{ amount: 60 }] }])
})

it("collects the new total when a code makes the points worth less", async () => {
  await shop.setProgram({ max_redeem_share: 0.5 })
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 5_000 })
  await cart.startPayment()

  expect(await cart.promote({ percent: 10 })).toMatchObject({
    total: 45,
    payment_collection: { amount: 45 },
  })
})

it("lets one of five carts spend a balance that all apply", async () => {
  const shopper = await shop.shopper({ points: 5_000 })
  const carts = []
  for (let n = 0; n < 5; n++) {
    carts.push(await shopper.cart([{ price: 100 }], { points: 5_000 }))
    await carts[n].startPayment()
  }

  const results = await Promise.all(carts.map((cart) => cart.complete().catch((error) => error)))

  expect(results.map((it) => it.code ?? it.total).sort()).toEqual([
    50,
    ...Array(4).fill("insufficient_points"),
  ])
  await shopper.expectBalance(50)
})

it("takes the points even if the cart's metadata is wiped", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })

  await cart.update({ metadata: null })

  expect((await cart.checkout()).total).toBe(90)
  await shopper.expectBalance(90)
})

it("leaves no trace of a declined payment, and takes the points once on the next try", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 400 })

  await expect(cart.checkout({ status: "error" })).rejects.toThrow("not authorized")
  await shopper.expectBalance(1_000)
  await shopper.expectHistory(["adjust", 1_000])

  await expect(cart.checkout({ status: "requires_more" })).rejects.toThrow()
  await shopper.expectBalance(1_000)

  await cart.usePoints(300)
  await cart.checkout()
  await shopper.expectHistory(["adjust", 1_000], ["redeem", -300], ["earn", 97])
})

it("answers the same order when a cart is completed again", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })
  const order = await cart.checkout()

  expect((await cart.complete()).id).toBe(order.id)

  await shopper.expectBalance(90)
})

it("refuses a cart that was priced at another point value, until it is repriced", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })
  await shop.setProgram({ rates: [rate("usd", { point_value: 0.005 })] })

  await expectRefusal(cart.checkout(), "redemption_changed")
  await shopper.expectBalance(1_000)

  await cart.usePoints(1_000)
  expect((await cart.checkout()).total).toBe(95)
})

it("refuses a cart whose adjustment was changed behind the plugin's back", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })
  const [{ id, adjustments }] = cart.data.items
  await shop.container
    .resolve("cart")
    .upsertLineItemAdjustments([{ id: adjustments[0].id, item_id: id, amount: 20 }])

  await expectRefusal(cart.checkout(), "redemption_changed")

  await shopper.expectBalance(1_000)
})

it("refuses points that expired after they were applied, and the cart can go on without", async () => {
  const shopper = await shop.shopper()
  await shop.adjust(shopper, 1_000, { expires_at: clock.inDays(1) })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })
  clock.advance({ days: 2 })

  await expectRefusal(cart.checkout(), "insufficient_points")

  await cart.usePoints(0)
  expect((await cart.checkout()).total).toBe(100)
})
