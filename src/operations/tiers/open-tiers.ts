import type { MedusaContainer } from "@medusajs/framework/types"
import { tiersOf } from "../../medusa/services"
import { readDiscounts } from "../../medusa/tiers/discounts"
import type { TierDiscount, TierTerms } from "../../wire/tiers"
import { inLocale, publicTier, type PublicTier } from "./tier-standing"

/** The tiers as anyone may see them, lowest first, with their perks and what counts towards them. */
export async function openTiers(
  container: MedusaContainer,
  locale?: string
): Promise<{
  tiers: (PublicTier & { discount: TierDiscount | null })[]
  tier_settings: TierTerms
}> {
  const { ladder, settings } = inLocale(await tiersOf(container).snapshot(), locale)
  const discounts = await readDiscounts(
    container,
    ladder.flatMap(({ promo_id }) => promo_id ?? [])
  )
  const { basis, window, window_days } = settings
  return {
    tiers: ladder.map((tier) => ({
      ...publicTier(tier),
      discount: discounts.get(tier.promo_id ?? "") ?? null,
    })),
    tier_settings: { basis, window, window_days },
  }
}
