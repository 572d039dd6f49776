import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { importBalances } from "../../../../operations/imports/import-balances"
import { summaryOf } from "../../../../operations/imports/import-view"
import { checkSize } from "../../../../operations/imports/receive-file"
import type { importOptions } from "../../../../operations/imports/schemas"
import { invalid } from "../../../../utils/errors"
import { listAnswer } from "../../../utils/lists"
import { actorOf, type QueryRequest } from "../../../utils/requests"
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
  try {
    if (req.is("multipart")) {
      throw invalid("Send the file itself as the body, with the content type text/csv.")
    }
    checkSize(Number(req.headers["content-length"] ?? 0))
    // Destroying the request would close the connection before a refusal could be sent.
    const file = req.iterator({ destroyOnReturn: false })
    const options = { ...req.validatedQuery, actor_id: actorOf(req) }
    res.json({ import: await importBalances(req.scope, file, options) })
  } finally {
    req.resume()
  }
}
