import { createStep, createWorkflow, StepResponse } from "@medusajs/framework/workflows-sdk"
import { expectRefusal, rate, shop } from "../support"
import { createReward, grant, use, voucherStates } from "../support/rewards"

// These are loaded after the store has booted, so they are the store's own copies.
const flows = () => jest.requireActual("@medusajs/medusa/core-flows")
const plugin = () => jest.requireActual("../../src/workflows")
const workflows = () => jest.requireActual("@medusajs/framework/orchestration").WorkflowManager

/** What the store's two handlers do in the running test. */
const own = { validate: null, refresh: null }

async function expectGuardedAndRepriced() {
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 20, quantity: 3 }], { points: 5_000 })
  const second = await shopper.cart([{ price: 50 }], { points: 5_000 })

  expect((await cart.setQuantity(cart.line(20), 1)).total).toBe(0)
  await cart.setQuantity(cart.line(20), 3)
  await expect(cart.checkout({ status: "error" })).rejects.toThrow()
  await shopper.expectBalance(5_000)
  expect((await cart.checkout()).total).toBe(10)

  await expectRefusal(second.complete(), "insufficient_points")
  await shopper.expectHistory(["adjust", 5_000], ["redeem", -5_000], ["earn", 10])
}

// These tests tell one story, in order: a hook's slot cannot be freed again.
it("guards and reprices although the store has no handler", expectGuardedAndRepriced)

it("still does once the store registers handlers that do not call the plugin's", async () => {
  const calls = []
  own.validate = () => void calls.push("validate")
  own.refresh = () => void calls.push("refresh")
  flows().completeCartWorkflow.hooks.validate(
    (...args) => own.validate(...args),
    (...args) => plugin().releaseCheckoutHold(...args)
  )
  flows().refreshCartItemsWorkflow.hooks.beforeRefreshingPaymentCollection(
    (...args) => own.refresh(...args),
    (...args) => plugin().undoReprice(...args)
  )

  await expectGuardedAndRepriced()

  expect(new Set(calls)).toEqual(new Set(["validate", "refresh"]))
})

it("takes the points once when the store's handlers call the plugin's", async () => {
  own.validate = plugin().guardCheckout
  own.refresh = plugin().repriceCart

  await expectGuardedAndRepriced()
})

it("uses a voucher and a limited reward once when the guard runs twice", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const voucher = await grant(shopper, await createReward())
  const limited = await createReward({ limits: { global: 1 } })

  const order = await shopper.buy([{ price: 50 }], {
    redeem: [{ voucher_id: voucher.id }, use(limited)],
  })

  expect(order.total).toBe(40)
  await shopper.expectBalance(40)
  expect(await voucherStates(shopper)).not.toContain("available")
})

it("reprices before a handler that is another plugin's, which sees the new total", async () => {
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 20, quantity: 3 }], { points: 5_000 })
  let seen
  own.refresh = async () => void (seen = (await cart.api.get(cart.path)).cart.total)
  shop.afterTest(() => (own.refresh = () => undefined))

  await cart.setQuantity(cart.line(20), 1)

  expect(seen).toBe(0)
})

it("keeps a join beside a late handler on any other hook", async () => {
  flows().updateCartPromotionsWorkflow.hooks.setPromotionContext(() => new StepResponse({}))
  const { code, id } = await shop.catalog.promotion({ percent: 10 })
  await shop.admin.post(`/admin/promotions/${id}/rules/batch`, {
    create: [{ attribute: "item_total", operator: "gte", values: ["100"] }],
  })
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })

  // The promotion's rule is met only if it sees the cart before the points.
  expect((await cart.promote(code)).total).toBe(80)
})

it("guards a checkout whose workflow is registered anew, as by a second copy of Medusa's", async () => {
  own.validate = () => undefined
  const { flow_, options, handlers_ } = workflows().getWorkflow("complete-cart")
  const unjoined = { invoke: async () => ({}), compensate: async () => undefined }
  workflows().register(
    "complete-cart",
    flow_,
    new Map([...handlers_, ["validate", unjoined]]),
    options
  )
  const shopper = await shop.shopper({ points: 5_000 })
  const cart = await shopper.cart([{ price: 50 }], { points: 5_000 })

  await shop.setProgram({ rates: [rate("usd", { point_value: 0.001 })] })

  await expectRefusal(cart.complete(), "redemption_changed")
})

it("warns when a joined workflow is replaced by one without the step", () => {
  const warn = jest.spyOn(shop.container.resolve("logger"), "warn")
  const name = "accept-order-transfer-workflow"
  const medusas = workflows().getWorkflow(name)
  shop.afterTest(() => [warn.mockRestore(), workflows().getWorkflows().set(name, medusas)])

  workflows().unregister(name)
  createWorkflow(name, () => void createStep("accept-at-once", () => undefined)())

  expect(warn).toHaveBeenCalledWith(expect.stringMatching(`"${name}" has no step`))
})
