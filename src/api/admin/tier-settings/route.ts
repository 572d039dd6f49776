import type { MedusaResponse } from "@medusajs/framework/http"
import { readTierSettings } from "../../../operations/tiers/rules"
import type { settingsChanges } from "../../../operations/tiers/schemas"
import { updateTierSettingsWorkflow } from "../../../workflows/tiers/workflows/update-tier-settings"
import { actorOf, type Request } from "../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  res.json({ tier_settings: await readTierSettings(req.scope) })
}

export async function POST(
  req: Request<typeof settingsChanges>,
  res: MedusaResponse
): Promise<void> {
  await updateTierSettingsWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  await GET(req, res)
}
