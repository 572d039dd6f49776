import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { adjustPointsWorkflow } from "medusa-plugin-loyalty/workflows"

// @ts-expect-error -- Without the plugin's types this would pass, and so fail the store's build.
const _wrong: Parameters<typeof adjustPointsWorkflow.runAsStep>[0] = { input: { points: "many" } }

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await adjustPointsWorkflow(req.scope).run({
    input: { customer_id: String(req.params.id), points: 250, reason: "Goodwill" },
  })
  res.json({ points: result.account.points })
}
