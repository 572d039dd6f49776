import { expectRefusal, points, shop } from "../support"
import { createReward, listed } from "../support/rewards"

const points_name = {
  one: "Bean",
  other: "Beans",
  translations: { de: { one: "Bohne", other: "Bohnen" } },
}

it("names the points in refusals, thrown or listed, and leaves a reward's own name", async () => {
  await shop.setProgram({ points_name })
  const shopper = await shop.shopper({ points: 5 })
  const cart = await shopper.cart([{ price: 50 }])
  const granted = await createReward({ name: 'Double "points"', point_cost: null })
  const german = shopper.api.with({ "x-medusa-locale": "de-DE" })
  const tooMany = "This needs 9 Beans, but only 5 are available."
  const order = { currency_code: "usd", products: [{ value: 10 }], redeem: [points(9)] }

  await expectRefusal(cart.usePoints(9), "insufficient_points", /^This needs 9 Beans/)
  await expectRefusal(cart.through(german).usePoints(9), "insufficient_points", /9 Bohnen/)
  await expectRefusal(shop.adjust(shopper, -9), "insufficient_points", /9 Beans/)
  await expectRefusal(shop.adjust(shopper, 0.5), "invalid_request", /^points/)
  expect((await cart.preview([points(9)])).redeem[0].error).toBe(tooMany)
  expect(await shopper.api.put("/store/redeem/preview", { order })).toMatchObject({
    order: { redemptions_result: { redeemed: [{ error: tooMany }] } },
  })
  expect((await cart.preview([points(5)])).order.redemptions_result.redeemed).toMatchObject([
    { reward: { id: "points", name: "Beans" } },
  ])
  expect((await listed(shopper, granted, `cart_id=${cart.id}`)).cart.error).toBe(
    '"Double "points"" cannot be bought with Beans.'
  )
  expect((await german.get("/store/loyalty/program")).program.points_name.other).toBe("Bohnen")
})

it("labels a cart's and an order's discount, and a new name breaks neither", async () => {
  await shop.setProgram({ points_name })
  const shopper = await shop.shopper({ points: 8_000 })
  const cart = await shopper.cart([{ price: 50, quantity: 2 }], { points: 8_000 })
  expect(cart.data.items[0].adjustments).toMatchObject([{ amount: 80 }])

  await shop.setProgram({ points_name: { one: "star", other: "stars" } })
  const order = await cart.checkout()
  await shop.edit(order, { quantity: 1 })

  expect((await shop.order(order)).items[0].adjustments).toMatchObject([
    { description: "Loyalty · Beans", code: "LOYALTY-BEANS", amount: 50 },
  ])
  await shopper.expectBalance(3_000)
})

it("words refusals in the request's language, with the same codes", async () => {
  const shopper = await shop.shopper({ points: 5 })
  const cart = await shopper.cart([{ price: 50 }])
  const french = cart.through(shopper.api.with({ "x-medusa-locale": "fr-CA" }))
  const italian = cart.through(shopper.api.with({ "x-medusa-locale": "it" }))
  const staff = shop.admin.with({ "x-medusa-locale": "de" })

  await expectRefusal(french.usePoints(9), "insufficient_points", /^Il faut 9 points\. .* 5\.$/)
  await expectRefusal(italian.usePoints(9), "insufficient_points", /^This needs 9 points/)
  expect((await french.preview([points(9)])).redeem[0]).toMatchObject({
    error_code: "insufficient_points",
    error: expect.stringMatching(/^Il faut 9 points/),
  })
  await expect(staff.get("/admin/loyalty/rewards/gone")).rejects.toThrow(
    "Prämie gone wurde nicht gefunden."
  )
})
