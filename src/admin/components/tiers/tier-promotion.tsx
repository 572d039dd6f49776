import { Badge } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useTierDiscount } from "../../api/tier-discounts"
import type { Tier } from "../../api/tiers"
import { useWords } from "../../lib/words"

function faultOf({
  promotion,
}: Tier): `tiers.promotion${"Deleted" | "Automatic" | "Inactive"}` | null {
  if (!promotion) {
    return "tiers.promotionDeleted"
  }
  if (promotion.is_automatic) {
    return "tiers.promotionAutomatic"
  }
  return promotion.status === "active" ? null : "tiers.promotionInactive"
}

/** A tier's promotion, with a warning if it no longer works as a perk. */
export function TierPromotion({ tier }: { tier: Tier }): ReactNode {
  const { t, percent } = useWords()
  const { data: discount } = useTierDiscount(tier)
  if (!tier.promo_id) {
    return "-"
  }
  const fault = faultOf(tier)
  return (
    <span className="inline-flex flex-wrap items-center gap-1">
      {tier.promotion && (
        <Badge size="2xsmall">
          {discount
            ? t("tiers.percentOff", { size: percent(discount / 100) })
            : tier.promotion.code}
        </Badge>
      )}
      {fault && (
        <Badge size="2xsmall" color="orange">
          {t(fault)}
        </Badge>
      )}
    </span>
  )
}
