import type { MedusaResponse } from "@medusajs/framework/http"
import { resumeImport } from "../../../../../../operations/imports/start-import"
import type { Request } from "../../../../../utils/requests"

export async function POST(req: Request, res: MedusaResponse): Promise<void> {
  res.json({ import: await resumeImport(req.scope, req.params.id) })
}
