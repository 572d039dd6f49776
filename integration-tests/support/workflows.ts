import { createStep, createWorkflow } from "@medusajs/framework/workflows-sdk"
import { unique } from "./catalog"
import { shop } from "./index"

/** Runs a workflow, or the plugin's of that name, inside a store's own, with one more step. */
export async function runAndThen(name: string | object, input: object, lastStep: () => unknown) {
  const exported = typeof name === "string" ? jest.requireActual("../../src/workflows")[name] : name
  const last = createStep("last", async () => void (await lastStep()))
  const workflow = createWorkflow(unique("store-workflow"), (given) => {
    exported.runAsStep({ input: given })
    last()
  })
  try {
    await workflow(shop.container).run({ input })
  } finally {
    await shop.events.settle()
  }
}

/** As `runAndThen`, with a last step that fails. */
export async function runAndFail(name: string | object, input: object) {
  const fail = () => Promise.reject(new Error("Out of luck"))
  await expect(runAndThen(name, input, fail)).rejects.toMatchObject({ message: "Out of luck" })
}
