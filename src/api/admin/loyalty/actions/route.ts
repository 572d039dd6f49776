import type { MedusaResponse } from "@medusajs/framework/http"
import { reportActionWorkflow } from "../../../../workflows/offers/report-action"
import type { actionBody } from "../../../../workflows/offers/schemas"
import { actorOf, type Request } from "../../../utils/requests"

export async function POST(req: Request<typeof actionBody>, res: MedusaResponse): Promise<void> {
  const { result } = await reportActionWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  res.json({ awards: result })
}
