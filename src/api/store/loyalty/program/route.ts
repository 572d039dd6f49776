import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { loadProgram } from "../../../../workflows/program/load-program"
import { publicTiers } from "../../../../workflows/tiers/standing"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { allow_negative_balance: _, ...program } = await loadProgram(req.scope)
  res.json({ program: { ...program, tiers: await publicTiers(req.scope) } })
}
