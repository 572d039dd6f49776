import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { loadProgram } from "../../../../workflows/program/load-program"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { allow_negative_balance: _, ...program } = await loadProgram(req.scope)
  res.json({ program })
}
