import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { configuredUrls } from "../../../../medusa/store"
import { notificationChanges } from "../../../../operations/notifications/schemas"
import { updateNotificationSettingsWorkflow } from "../../../../workflows/notifications/workflows/update-notification-settings"
import { actorOf, type Request } from "../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  const { settings } = await loyaltyOf(req.scope).notices.settings()
  res.json({ notification_settings: settings })
}

export async function POST(
  req: Request<typeof notificationChanges>,
  res: MedusaResponse
): Promise<void> {
  const { settings: old } = await loyaltyOf(req.scope).notices.settings()
  const { backend_url: chosen = old.backend_url } = req.validatedBody
  // A server that does not know its own address takes the one at which staff have reached it.
  const reached = notificationChanges.safeParse({
    backend_url: `${req.protocol}://${req.get("host")}`,
  })
  const found = (chosen ?? configuredUrls(req.scope).backend_url) ? {} : reached.data
  await updateNotificationSettingsWorkflow(req.scope).run({
    input: { settings: { ...req.validatedBody, ...found }, actor_id: actorOf(req) },
  })
  await GET(req, res)
}
