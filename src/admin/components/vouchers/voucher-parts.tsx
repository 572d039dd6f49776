import { ActionMenu } from "@medusajs/dashboard/components"
import { CheckCircle, XCircle } from "@medusajs/icons"
import { StatusBadge } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useCancelRedemption, useFinalizeVoucher, type Voucher } from "../../api/vouchers"
import { useConfirmed } from "../../lib/confirm"
import { useText } from "../../lib/text"

const COLORS = {
  available: "green",
  active: "blue",
  used: "grey",
  expired: "orange",
  canceled: "red",
} as const

export function VoucherBadge({ voucher: { state } }: { voucher: Voucher }): ReactNode {
  return <StatusBadge color={COLORS[state]}>{useText()(`vouchers.states.${state}`)}</StatusBadge>
}

export function VoucherActions({ voucher }: { voucher: Voucher }): ReactNode {
  const t = useText()
  const confirmed = useConfirmed()
  const finalize = useFinalizeVoucher()
  const cancel = useCancelRedemption()
  const { code, state, reward } = voucher
  const instructions = reward.benefit.type === "manual" ? reward.benefit.instructions : null

  const markUsed = {
    icon: <CheckCircle />,
    label: t("vouchers.markUsed"),
    onClick: () =>
      void confirmed({
        title: t("vouchers.markUsedTitle", { code }),
        description: [t("vouchers.markUsedHint", { name: reward.name }), instructions].join(" "),
        confirmText: t("vouchers.markUsed"),
        done: t("vouchers.markedUsed"),
        action: () => finalize.mutateAsync(voucher.id),
      }),
  }
  const takeBack = {
    icon: <XCircle />,
    label: t("vouchers.takeBack"),
    onClick: () =>
      void confirmed({
        title: t("vouchers.takeBackTitle", { code }),
        description: t("vouchers.takeBackHint"),
        confirmText: t("vouchers.takeBack"),
        done: t("vouchers.takenBack"),
        action: () => cancel.mutateAsync(voucher.redemption_id),
      }),
  }
  return (
    (state === "available" || state === "active") && (
      <ActionMenu groups={[{ actions: [markUsed] }, { actions: [takeBack] }]} />
    )
  )
}
