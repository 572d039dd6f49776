import type { ReactNode } from "react"
import type { Purchase } from "../../../modules/loyalty/purchases/records"
import { useWords } from "../../lib/words"
import { Figures, Line, Note } from "../parts"
import { History } from "./history"

export function PurchaseDetails({ purchase }: { purchase: Purchase }): ReactNode {
  const { t, number, money, date, points } = useWords()
  const { customer_id, order_id, currency_code, pending_points, release_at, refunded } = purchase
  const reasons = [
    !customer_id
      ? t("order.guest")
      : purchase.earn_rate === 0
        ? t("order.noRate")
        : t("order.rate", { rate: number(purchase.earn_rate), amount: money(1, currency_code) }),
    purchase.multiplier !== 1 && t("order.multiplier", { value: number(purchase.multiplier) }),
    customer_id && t("order.spend", { amount: money(purchase.spend, currency_code) }),
    refunded > 0 && t("order.refunded", { amount: money(refunded, currency_code) }),
    pending_points > 0 &&
      (release_at
        ? t("order.pendingUntil", { date: date(release_at) })
        : t("order.pendingPayment")),
  ]
  return (
    <>
      <Figures
        figures={[
          { label: t("overview.earned"), value: number(purchase.earned_points) },
          { label: t("order.spent"), value: number(purchase.spent_points) },
          ...(pending_points
            ? [{ label: t("account.pending"), value: number(pending_points) }]
            : []),
        ]}
      />
      <Note>{reasons.filter(Boolean).join(" ")}</Note>
      {purchase.awards.map(({ id, name, multiplier, reward_id, ...award }) => (
        <Line key={id} title={name} note={t("offer.one")}>
          {multiplier
            ? t("offer.timesPoints", { value: number(multiplier) })
            : reward_id
              ? t("offer.awards.reward_id")
              : points(award.points + award.pending_points)}
        </Line>
      ))}
      {purchase.rewards.map(({ name, voucher_id, point_cost }, at) => (
        <Line key={at} title={name} note={t("reward.one")}>
          {voucher_id && !point_cost ? t("order.byVoucher") : points(point_cost)}
        </Line>
      ))}
      {customer_id && order_id && (
        <History
          key={[order_id, purchase.earned_points, purchase.spent_points].join()}
          customerId={customer_id}
          orderId={order_id}
        />
      )}
    </>
  )
}
