import type { MedusaResponse } from "@medusajs/framework/http"
import type { tutorialBody } from "../../../../operations/imports/schemas"
import { readTutorial } from "../../../../operations/imports/tutorial-balances"
import { importTutorialWorkflow } from "../../../../workflows/imports/workflows/import-tutorial"
import { actorOf, type Request } from "../../../utils/requests"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  res.json({ tutorial_balances: await readTutorial(req.scope) })
}

export async function POST(req: Request<typeof tutorialBody>, res: MedusaResponse): Promise<void> {
  const { result } = await importTutorialWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  res.json({ import: result })
}
