import type { MedusaResponse } from "@medusajs/framework/http"
import { readImport } from "../../../../../operations/imports/import-view"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import type { QueryRequest } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const found = await readImport(req.scope, req.params.id)
  res.json({ import: selected(found, req.validatedQuery.fields) })
}
