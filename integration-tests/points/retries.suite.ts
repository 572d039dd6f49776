// Each of Medusa's cart workflows that the plugin joins fails in a later step, and is tried again.
import { shop } from "../support"
import { runAndFail } from "../support/workflows"

const medusa = jest.requireActual("@medusajs/medusa/core-flows")

async function pointsOn(cart) {
  const { total } = await cart.read()
  return { total, points: (await cart.redemption()).points.redeemed }
}

/** Each answers with a workflow's input, and what a cart comes to once that has run. */
const CHANGES = {
  addToCartWorkflow: async (cart) => ({
    input: { cart_id: cart.id, items: await shop.catalog.lines([{ price: 30 }]) },
    after: { total: 40, points: 5_000 },
  }),
  updateLineItemInCartWorkflow: (cart) => ({
    input: { cart_id: cart.id, item_id: cart.line(20), update: { quantity: 1 } },
    after: { total: 0, points: 2_000 },
  }),
  deleteLineItemsWorkflow: (cart) => ({
    input: { cart_id: cart.id, ids: [cart.line(20)] },
    after: { total: 0, points: 0 },
  }),
  addShippingMethodToCartWorkflow: async (cart) => ({
    input: { cart_id: cart.id, options: [{ id: await shop.catalog.shippingOption(5) }] },
    after: { total: 15, points: 5_000 },
  }),
  updateCartWorkflow: async (cart) => ({
    input: { id: cart.id, region_id: (await shop.catalog.region({ currency: "eur" })).id },
    after: { total: 60, points: 0 },
  }),
  updateCartPromotionsWorkflow: async (cart) => ({
    input: {
      cart_id: cart.id,
      promo_codes: [(await shop.catalog.promotion({ percent: 50 })).code],
      force_refresh_payment_collection: true,
    },
    after: { total: 0, points: 3_000 },
  }),
  updateTaxLinesWorkflow: (cart) => ({
    input: { cart_id: cart.id, force_refresh_payment_collection: true },
    after: { total: 10, points: 5_000 },
  }),
}

it.each(Object.keys(CHANGES))("%s leaves the points as they were, and then works", async (name) => {
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 20, quantity: 3 }], { points: 5_000 })
  const { input, after } = await CHANGES[name](cart)

  await runAndFail(medusa[name], input)
  expect(await pointsOn(cart)).toEqual({ total: 10, points: 5_000 })

  await medusa[name](shop.container).run({ input })
  expect(await pointsOn(cart)).toEqual(after)
})

it("transferCartCustomerWorkflow leaves the points with their owner, and then removes them", async () => {
  const [shopper, other] = [await shop.shopper({ points: 5_000 }), await shop.shopper()]
  const cart = await shopper.cart([{ price: 60 }], { points: 5_000 })

  await runAndFail(medusa.transferCartCustomerWorkflow, { id: cart.id, customer_id: other.id })
  expect(await pointsOn(cart)).toEqual({ total: 10, points: 5_000 })

  expect((await other.api.post(`${cart.path}/customer`)).cart.total).toBe(60)
})

it("completeCartWorkflow gives the points back, and then spends them once", async () => {
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 60 }], { points: 5_000 })
  await cart.startPayment()

  await runAndFail(medusa.completeCartWorkflow, { id: cart.id })
  await shopper.expectBalance(5_000)

  expect((await cart.checkout()).total).toBe(10)
  await shopper.expectHistory(["adjust", 5_000], ["redeem", -5_000], ["earn", 10])
})
