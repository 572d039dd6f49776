import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { nameInLocale } from "../../../../core/points-name"
import { loyaltyOf } from "../../../../medusa/services"
import { openToAll } from "../../../../operations/listings/views"
import { loadProgram } from "../../../../operations/program/load-program"
import { publicTiers } from "../../../../operations/tiers/tier-standing"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { allow_negative_balance, product_rules, excluded_customer_group_ids, ...program } =
    await loadProgram(req.scope)
  const [tiers, rewards, offers] = await Promise.all([
    publicTiers(req.scope),
    openToAll(loyaltyOf(req.scope).rewards, req.locale),
    openToAll(loyaltyOf(req.scope).offers, req.locale),
  ])
  const points_name = nameInLocale(program.points_name, req.locale)
  res.json({ program: { ...program, points_name, tiers, rewards, offers } })
}
