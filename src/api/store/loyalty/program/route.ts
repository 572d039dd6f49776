import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../medusa/services"
import { openToAll } from "../../../../workflows/listings/views"
import { loadProgram } from "../../../../workflows/program/load-program"
import { publicTiers } from "../../../../workflows/tiers/standing"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { allow_negative_balance: _, ...program } = await loadProgram(req.scope)
  const [tiers, rewards, offers] = await Promise.all([
    publicTiers(req.scope),
    openToAll(loyaltyOf(req.scope).rewards, req.locale),
    openToAll(loyaltyOf(req.scope).offers, req.locale),
  ])
  res.json({ program: { ...program, tiers, rewards, offers } })
}
