import type { MedusaResponse } from "@medusajs/framework/http"
import { undoImportWorkflow } from "../../../../../../workflows/imports/workflows/undo-import"
import { actorOf, type Request } from "../../../../../utils/requests"

export async function POST(req: Request, res: MedusaResponse): Promise<void> {
  const { result } = await undoImportWorkflow(req.scope).run({
    input: { id: req.params.id, actor_id: actorOf(req) },
  })
  res.json({ import: result })
}
