import type { MedusaResponse } from "@medusajs/framework/http"
import type { testBody } from "../../../../../operations/notifications/schemas"
import { sendTestEmailWorkflow } from "../../../../../workflows/notifications/workflows/send-test-email"
import { actorOf, type Request } from "../../../../utils/requests"

export async function POST(req: Request<typeof testBody>, res: MedusaResponse): Promise<void> {
  const { result } = await sendTestEmailWorkflow(req.scope).run({
    input: { ...req.validatedBody, user_id: actorOf(req) },
  })
  res.json({ to: result.to })
}
