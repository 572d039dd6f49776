import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { backfillOf } from "../../../../operations/imports/backfill-view"
import type { backfillBody } from "../../../../operations/imports/schemas"
import { backfillWorkflow } from "../../../../workflows/imports/workflows/backfill-purchases"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest, type Request } from "../../../utils/requests"
import type { jobsQuery } from "../imports/validators"

export async function GET(req: QueryRequest<typeof jobsQuery>, res: MedusaResponse): Promise<void> {
  const query = req.validatedQuery
  const { rows, count } = await loyaltyOf(req.scope).backfills.list(query)
  res.json(listAnswer("backfills", { rows: rows.map(backfillOf), count }, query))
}

export async function POST(req: Request<typeof backfillBody>, res: MedusaResponse): Promise<void> {
  const { result } = await backfillWorkflow(req.scope).run({
    input: { ...req.validatedBody, actor_id: actorOf(req) },
  })
  res.json({ backfill: result })
}
