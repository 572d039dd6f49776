import { points, rate, shop } from "../support"

const used = async (cart) => (await cart.redemption()).points.redeemed

it("uses fewer points when a code is entered, and all again when it is removed", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const cart = await shopper.cart([{ price: 20 }], { points: 2_000 })

  expect((await cart.promote({ percent: 10 })).total).toBe(0)
  expect(await used(cart)).toBe(1_800)

  expect((await cart.removePromotions()).total).toBe(0)
  expect(await used(cart)).toBe(2_000)
})

it("reprices when a code comes with an update of the cart", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const cart = await shopper.cart([{ price: 20 }], { points: 2_000 })
  const { code } = await shop.catalog.promotion({ percent: 10 })

  expect((await cart.update({ promo_codes: [code] })).total).toBe(0)
  await cart.complete()

  await shopper.expectBalance(200)
})

it("follows the quantity down and up again, in the same response", async () => {
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 20, quantity: 3 }], { points: 5_000 })

  expect(await cart.setQuantity(cart.line(20), 1)).toMatchObject({ discount_total: 20, total: 0 })
  expect(await used(cart)).toBe(2_000)

  expect(await cart.setQuantity(cart.line(20), 3)).toMatchObject({ discount_total: 50, total: 10 })
  expect(await used(cart)).toBe(5_000)
})

it("fixes 'as many as possible' when it is asked", async () => {
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 20 }], { redeem: [points()] })

  expect(await cart.add({ price: 100 })).toMatchObject({ discount_total: 20, total: 100 })
})

it("drops the points of a line that is removed, and moves those on the order", async () => {
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 20 }, { price: 100 }])
  await cart.redeem([points(500, cart.line(20)), points(1_000)])

  expect((await cart.remove(cart.line(20))).total).toBe(90)
  await cart.checkout()

  await shopper.expectBalance(4_090)
})

it("moves points to a new shipping method, and gives way to a shipping promotion", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 40 }], {
    shipping: 15,
    redeem: [points(1_000, "shipping")],
  })

  expect((await cart.ship(4)).total).toBe(40)
  expect((await cart.ship(15)).total).toBe(45)
  expect((await cart.promote({ percent: 20, on: "shipping_methods" })).total).toBe(52)

  expect((await cart.checkout()).total).toBe(52)
  await shopper.expectBalance(1_040)
})

it("previews and charges the shipping price that the discounted goods come to", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const cart = await shopper.cart([{ price: 100 }], {
    shipping: { price: 8, from: 95, reduced: 0 },
  })
  expect(cart.data.total).toBe(100)

  expect((await cart.preview([points(1_000)])).total).toBe(98)
  expect((await cart.usePoints(1_000)).total).toBe(98)
  expect((await cart.update({ metadata: { note: "refresh" } })).total).toBe(98)
  expect((await cart.setQuantity(cart.line(100), 2)).total).toBe(190)
  expect((await cart.setQuantity(cart.line(100), 1)).total).toBe(98)
  expect((await cart.usePoints(0)).total).toBe(100)
})

it("reprices at the rate of a new region, and uses nothing where there is no rate", async () => {
  await shop.setProgram({ rates: [rate("usd"), rate("eur", { point_value: 0.02 })] })
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })
  const moveTo = async (currency) =>
    cart.update({ region_id: (await shop.catalog.region({ currency })).id })

  expect(await moveTo("eur")).toMatchObject({ currency_code: "eur", total: 80 })
  expect(await moveTo("usd")).toMatchObject({ currency_code: "usd", total: 90 })
  await shop.setProgram({ rates: [rate("usd")] })
  expect(await moveTo("eur")).toMatchObject({ currency_code: "eur", total: 100 })
})

it("takes the points off a cart that changes owner, for good", async () => {
  const [first, second] = [
    await shop.shopper({ points: 1_000 }),
    await shop.shopper({ points: 1_000 }),
  ]
  const cart = await first.cart([{ price: 100 }], { points: 1_000 })
  const takeOver = async ({ api }) => (await api.post(`${cart.path}/customer`)).cart

  expect(await takeOver(second)).toMatchObject({ customer_id: second.id, total: 100 })
  expect(await takeOver(first)).toMatchObject({ customer_id: first.id, total: 100 })
  await cart.read()
  await cart.checkout()

  await first.expectBalance(1_100)
  await second.expectBalance(1_000)
})

it("keeps the payment session when a change leaves the total as it is", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })
  await cart.startPayment()

  await cart.update({
    shipping_address: {
      country_code: cart.data.shipping_address.country_code,
      city: "Springfield",
    },
  })
  await cart.usePoints(1_000)

  expect((await cart.complete()).total).toBe(90)
})
