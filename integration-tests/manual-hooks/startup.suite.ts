import { shop } from "../support"

const { WorkflowManager } = jest.requireActual("@medusajs/framework/orchestration")

/** Starts the plugin once more, on a Medusa that lacks these steps. */
function startWithout(hooks: string, steps: [workflow: string, step: string][]) {
  const { atStartup, runStartupTasks } = jest.requireActual("../../src/modules/loyalty/startup")
  for (const [workflow, name] of steps) {
    const handlers = WorkflowManager.getWorkflow(workflow).handlers_
    const step = handlers.get(name)
    handlers.delete(name)
    shop.afterTest(() => handlers.set(name, step))
  }
  const exit = jest.spyOn(process, "exit").mockImplementation()
  shop.afterTest(() => exit.mockRestore())
  const logged = { error: [], warn: [] }

  atStartup(jest.requireActual("../../src/workflows/hooks/joins").joinAll)
  runStartupTasks(
    { hooks },
    { error: (text) => logged.error.push(text), warn: (text) => logged.warn.push(text) }
  )
  return { ...logged, stopped: exit.mock.calls.length > 0 }
}

it("says nothing on the Medusa that it is tested with", () => {
  expect(startWithout("auto", [])).toEqual({ stopped: false, error: [], warn: [] })
})

it("stops the boot if the guard's step is gone, and names every missing step", () => {
  const start = startWithout("auto", [
    ["complete-cart", "validate"],
    ["refresh-cart-items", "beforeRefreshingPaymentCollection"],
    ["update-tax-lines", "refresh-payment-collection-for-cart-as-step"],
    ["transfer-order-to-guest-workflow", "confirm-order-changes"],
  ])

  expect(start.stopped).toBe(true)
  expect(start.error).toEqual([
    expect.stringMatching(/no step "validate".*no step "beforeRefreshing.*manual/),
  ])
  expect(start.warn).toContainEqual(expect.stringContaining("update-tax-lines"))
  expect(start.warn).toContainEqual(expect.stringContaining("transfer-order-to-guest-workflow"))
})

it('boots with hooks: "manual" even then, and says what the store must call', () => {
  expect(startWithout("manual", [["complete-cart", "cart-query"]])).toEqual({
    stopped: false,
    error: [],
    warn: expect.arrayContaining([expect.stringMatching(/no step "cart-query".*guardCheckout/)]),
  })
})

describe("the check of Medusa's private parts", () => {
  const { checkInternals } = jest.requireActual("../../src/medusa/internals/check-internals")

  async function warnings() {
    const logged = []
    await checkInternals(shop.container, { warn: (text) => logged.push(text) })
    return logged
  }

  it("names a column that is gone, and is otherwise silent", async () => {
    expect(await warnings()).toEqual([])

    await shop.sql("alter table customer rename company_name to company")
    shop.afterTest(() => shop.sql("alter table customer rename company to company_name"))

    expect(await warnings()).toEqual([expect.stringContaining("no customer.company_name in")])
  })

  it("stops the boot if the Order module has lost a method", async () => {
    const orders = shop.container.resolve("order")
    orders.listOrderClaims = undefined
    shop.afterTest(() => delete orders.listOrderClaims)

    await expect(warnings()).rejects.toThrow("Order module has no listOrderClaims.")
  })
})
