import type { MedusaResponse } from "@medusajs/framework/http"
import { ownData } from "../../../../../operations/accounts/customer-data"
import { actorOf, type Request } from "../../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  res.json({ data: await ownData(req.scope, actorOf(req)) })
}
