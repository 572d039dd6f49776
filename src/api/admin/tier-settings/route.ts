import type { MedusaResponse } from "@medusajs/framework/http"
import type { settingsChanges } from "../../../workflows/tiers/schemas"
import {
  readTierSettings,
  updateTierSettingsWorkflow,
} from "../../../workflows/tiers/update-tier-settings"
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
