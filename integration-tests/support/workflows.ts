import { createStep, createWorkflow } from "@medusajs/framework/workflows-sdk"
import { unique } from "./catalog"
import { shop } from "./index"

const fail = createStep("fail", () => {
  throw new Error("Out of luck")
})

/** Runs a workflow, or the plugin's of that name, inside a store's own, which then fails. */
export async function runAndFail(name: string | object, input: object) {
  const exported = typeof name === "string" ? jest.requireActual("../../src/workflows")[name] : name
  const workflow = createWorkflow(unique("failing"), (given) => {
    exported.runAsStep({ input: given })
    fail()
  })
  await expect(workflow(shop.container).run({ input })).rejects.toMatchObject({
    message: "Out of luck",
  })
  await shop.events.settle()
}
