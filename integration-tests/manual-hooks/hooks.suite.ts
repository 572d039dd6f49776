import { expectRefusal, shop } from "../support"

// These are loaded after the store has booted, so they are the store's own copies.
const flows = () => jest.requireActual("@medusajs/medusa/core-flows")
const plugin = () => jest.requireActual("../../src/workflows")

it("joins nothing by itself, and works once the store calls the exported handlers", async () => {
  const shopper = await shop.shopper({ points: 5_000 })
  const unguarded = await shopper.cart([{ price: 20, quantity: 3 }], { points: 5_000 })
  expect((await unguarded.setQuantity(unguarded.line(20), 1)).total).toBe(-30)

  const { guardCheckout, releaseCheckoutHold, repriceCart, undoReprice } = plugin()
  flows().completeCartWorkflow.hooks.validate(guardCheckout, releaseCheckoutHold)
  flows().refreshCartItemsWorkflow.hooks.beforeRefreshingPaymentCollection(repriceCart, undoReprice)

  await expectRefusal(unguarded.complete(), "redemption_changed")
  expect((await unguarded.setQuantity(unguarded.line(20), 2)).total).toBe(0)
  await unguarded.setQuantity(unguarded.line(20), 3)
  await expect(unguarded.checkout({ status: "error" })).rejects.toThrow()
  await shopper.expectBalance(5_000)
  expect((await unguarded.checkout()).total).toBe(10)
  await shopper.expectBalance(10)
})

it("stops the boot, and says why, if Medusa no longer has the guard's step", () => {
  const { WorkflowManager } = jest.requireActual("@medusajs/framework/orchestration")
  const { atStartup, runStartupTasks } = jest.requireActual("../../src/modules/loyalty/startup")
  const handlers = WorkflowManager.getWorkflow("complete-cart").handlers_
  const step = handlers.get("validate")
  const exit = jest.spyOn(process, "exit").mockImplementation()
  const logger = { error: jest.fn() }
  handlers.delete("validate")
  shop.afterTest(() => [handlers.set("validate", step), exit.mockRestore()])

  atStartup(jest.requireActual("../../src/workflows/hooks/joins").joinAll)
  runStartupTasks({ hooks: "auto" }, logger)

  expect(exit).toHaveBeenCalledWith(1)
  expect(logger.error).toHaveBeenCalledWith(expect.stringMatching(/no step "validate".*manual/))
})
