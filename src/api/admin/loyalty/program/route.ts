import type { MedusaResponse } from "@medusajs/framework/http"
import { loadProgram } from "../../../../operations/program/load-program"
import type { programChanges } from "../../../../operations/program/schemas"
import { updateProgramWorkflow } from "../../../../workflows/program/workflows/update-program"
import { actorOf, type Request } from "../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  res.json({ program: await loadProgram(req.scope) })
}

export async function POST(
  req: Request<typeof programChanges>,
  res: MedusaResponse
): Promise<void> {
  const { result } = await updateProgramWorkflow(req.scope).run({
    input: { program: req.validatedBody, actor_id: actorOf(req) },
  })
  res.json({ program: result })
}
