import type { Action } from "@medusajs/dashboard/components"
import { PencilSquare, Trash } from "@medusajs/icons"
import { useNavigate } from "react-router-dom"
import { type Tier, useDeleteTier } from "../../api/tiers"
import { useConfirmed } from "../../lib/confirm"
import { useText } from "../../lib/text"

export function useTierActions(tier: Tier): Action[][] {
  const t = useText()
  const navigate = useNavigate()
  const confirmed = useConfirmed()
  const deleteTier = useDeleteTier()

  const onDelete = (): Promise<boolean> =>
    confirmed({
      title: t("tiers.deleteTitle", { name: tier.name }),
      description: [
        t("tiers.deleteHint", { count: tier.member_count }),
        tier.promotion ? t("tiers.deletePromotionHint", { code: tier.promotion.code }) : "",
      ].join(" "),
      confirmText: t("general.delete"),
      done: t("tiers.deleted", { name: tier.name }),
      action: async () => {
        await deleteTier.mutateAsync(tier.id)
        await navigate("/loyalty/tiers", { replace: true })
      },
    })

  return [
    [{ icon: <PencilSquare />, label: t("general.edit"), to: `/loyalty/tiers/${tier.id}/edit` }],
    [{ icon: <Trash />, label: t("general.delete"), onClick: () => void onDelete() }],
  ]
}
