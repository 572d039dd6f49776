import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { importBalances } from "../../../../operations/imports/import-balances"
import { summaryOf } from "../../../../operations/imports/import-view"
import type { importOptions } from "../../../../operations/imports/schemas"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest } from "../../../utils/requests"
import { withFile } from "../../../utils/uploads"
import type { jobsQuery } from "./validators"

export async function GET(req: QueryRequest<typeof jobsQuery>, res: MedusaResponse): Promise<void> {
  const query = req.validatedQuery
  const { rows, count } = await loyaltyOf(req.scope).imports.list(query)
  res.json(listAnswer("imports", { rows: rows.map(summaryOf), count }, query))
}

export async function POST(
  req: QueryRequest<typeof importOptions>,
  res: MedusaResponse
): Promise<void> {
  const options = { ...req.validatedQuery, actor_id: actorOf(req) }
  res.json({ import: await withFile(req, (file) => importBalances(req.scope, file, options)) })
}
