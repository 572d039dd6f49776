import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { getEarningMultiplesWorkflow } from "medusa-plugin-loyalty/workflows"

getEarningMultiplesWorkflow.hooks.setEarningMultiples(async ({ lines }, { container }) => {
  const { data: products } = await container.resolve("query").graph({
    entity: "product",
    fields: ["id", "brand.double_points"],
    filters: { id: lines.flatMap((line) => line.product_id ?? []) },
  })
  const doubled = new Set(products.filter((it) => it.brand?.double_points).map((it) => it.id))

  return new StepResponse(
    Object.fromEntries(lines.map((line) => [line.id, doubled.has(line.product_id ?? "") ? 2 : 1]))
  )
})
