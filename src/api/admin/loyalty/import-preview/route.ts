import type { MedusaResponse } from "@medusajs/framework/http"
import { previewFile } from "../../../../operations/imports/preview-file"
import type { importOptions } from "../../../../operations/imports/schemas"
import type { QueryRequest } from "../../../utils/requests"
import { withFile } from "../../../utils/uploads"

export async function POST(
  req: QueryRequest<typeof importOptions>,
  res: MedusaResponse
): Promise<void> {
  res.json({ preview: await withFile(req, (file) => previewFile(file, req.validatedQuery)) })
}
