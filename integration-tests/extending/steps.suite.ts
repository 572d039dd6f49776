import { globSync } from "node:fs"
import path from "node:path"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import * as exported from "../../src/workflows"
import { shop } from "../support"

it("exports every step", () => {
  const steps = globSync(path.join(__dirname, "../../src/workflows/*/steps/*.ts"))
    .flatMap((file) => Object.entries(jest.requireActual(file)))
    .filter(([, value]) => value?.["__step__"])

  expect(steps).not.toEqual([])
  expect(steps.filter(([name, step]) => exported[name] !== step).map(([name]) => name)).toEqual([])
})

it("runs steps in a store's own workflow", async () => {
  const shopper = await shop.shopper()
  const thank = createWorkflow("thank", ({ customer_id }) => {
    const { account } = exported.adjustPointsStep({ customer_id, points: 25, reason: "Thanks" })
    exported.publishEventsStep()
    return new WorkflowResponse(account)
  })

  const { result } = await thank(shop.container).run({ input: { customer_id: shopper.id } })
  await shop.events.settle()

  expect(result.points).toBe(25)
  expect(shop.events.named("loyalty.balance_changed")).toMatchObject([{ points: 25 }])
})
