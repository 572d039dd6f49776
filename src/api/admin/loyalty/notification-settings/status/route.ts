import type { MedusaResponse } from "@medusajs/framework/http"
import { notificationStatus } from "../../../../../operations/notifications/status"
import type { Request } from "../../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  res.json({ status: await notificationStatus(req.scope) })
}
