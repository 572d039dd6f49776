import type { MedusaResponse } from "@medusajs/framework/http"
import type { actionBody } from "../../../../operations/offers/schemas"
import { reportActionWorkflow } from "../../../../workflows/offers/workflows/report-action"
import { actorOf, type Request } from "../../../utils/requests"

export async function POST(req: Request<typeof actionBody>, res: MedusaResponse): Promise<void> {
  const { result } = await reportActionWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  res.json({ awards: result })
}
