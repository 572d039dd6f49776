import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PromotionStatus, PromotionType } from "@medusajs/framework/utils"
import type { TierDiscount } from "../../wire/tiers"

/** What each active promotion takes off, by its id. A buy-get promotion has no such figure. */
export async function readDiscounts(
  container: MedusaContainer,
  ids: string[]
): Promise<Map<string, TierDiscount>> {
  const discounts = new Map<string, TierDiscount>()
  if (ids.length === 0) {
    return discounts
  }
  const promotions = await container
    .resolve(Modules.PROMOTION)
    .listPromotions(
      { id: ids, status: [PromotionStatus.ACTIVE], type: [PromotionType.STANDARD] },
      { relations: ["rules", "campaign", "application_method", "application_method.target_rules"] }
    )
  const now = new Date()
  for (const { id, rules = [], campaign, application_method: method } of promotions) {
    const isRunning =
      (campaign?.starts_at ?? now) <= now && !(campaign?.ends_at && campaign.ends_at <= now)
    if (isRunning && method?.type && method.target_type) {
      discounts.set(id, {
        type: method.type,
        value: Number(method.value),
        currency_code: method.type === "fixed" ? (method.currency_code ?? null) : null,
        target_type: method.target_type,
        // The dashboard gives every fixed amount a rule for its currency.
        has_conditions: [...rules, ...(method.target_rules ?? [])].some(
          ({ attribute }) => attribute !== "currency_code"
        ),
      })
    }
  }
  return discounts
}
