import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import type { notificationChanges } from "../../../../operations/notifications/schemas"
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
  await updateNotificationSettingsWorkflow(req.scope).run({
    input: { settings: req.validatedBody, actor_id: actorOf(req) },
  })
  await GET(req, res)
}
