import type { Action } from "@medusajs/dashboard/components"
import { hasOwnDiscount, retireDiscount } from "../../api/tier-discounts"
import { type Tier, useDeleteTier } from "../../api/tiers"
import { useText } from "../../lib/text"
import { useEditAndDelete } from "../record-actions"

export function useTierActions(tier: Tier): Action[][] {
  const t = useText()
  const { id, name, member_count, promotion } = tier
  const warning = [
    t("tiers.deleteHint", { count: member_count }),
    promotion && !hasOwnDiscount(tier) && t("tiers.deletePromotionHint", { code: promotion.code }),
  ]
    .filter(Boolean)
    .join(" ")
  const deleteTier = useDeleteTier()
  const deletion = {
    mutateAsync: () => deleteTier.mutateAsync(id).then(() => retireDiscount(tier)),
  }
  return useEditAndDelete({ list: "/loyalty/tiers", id, name, warning, deletion })
}
