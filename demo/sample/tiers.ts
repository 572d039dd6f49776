import type { HttpTypes } from "@medusajs/framework/types"
import type { Api } from "../api"
import type { Shop } from "../shop"
import { type SampleTier, TIERS } from "./data"

/** Adds the sample tiers that are not there yet. */
export async function addTiers({ admin, currency }: Shop): Promise<void> {
  const { tiers } = await admin.get<{ tiers: { name: string }[] }>("/admin/tiers")
  for (const { from, promotion, ...fields } of TIERS) {
    if (tiers.some((tier) => tier.name === fields.name)) continue
    await admin.post("/admin/tiers", {
      ...fields,
      promo_id: promotion && (await promotionId(admin, promotion)),
      tier_rules: [{ currency_code: currency, min_purchase_value: from }],
    })
  }
}

async function promotionId(
  admin: Api,
  { code, percent }: NonNullable<SampleTier["promotion"]>
): Promise<string> {
  const { promotions } = await admin.get<HttpTypes.AdminPromotionListResponse>(
    `/admin/promotions?code=${code}`
  )
  if (promotions.length > 0) return promotions[0].id
  const { promotion } = await admin.post<HttpTypes.AdminPromotionResponse>("/admin/promotions", {
    code,
    type: "standard",
    status: "active",
    application_method: {
      type: "percentage",
      value: percent,
      target_type: "order",
      allocation: "across",
    },
  })
  return promotion.id
}
