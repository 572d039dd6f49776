import type { ReactNode } from "react"
import type { Purchase } from "../../../modules/loyalty/purchases/records"
import { useWords, type Words } from "../../lib/words"
import { Figures, Line, Note } from "../parts"
import { Rows } from "../section"
import { History } from "./history"

/** What an order earned and spent, and why. */
export function PurchaseDetails({ purchase }: { purchase: Purchase }): ReactNode {
  const words = useWords()
  const { t, number, points } = words
  const { customer_id, order_id, pending_points } = purchase
  const paidForRewards = purchase.rewards.some((it) => it.point_cost > 0)
  return (
    <>
      <Figures
        figures={[
          { label: t("overview.earned"), value: number(purchase.earned_points) },
          {
            label: t(paidForRewards ? "order.spentAsMoney" : "order.spent"),
            value: number(purchase.spent_points),
          },
          pending_points > 0 && { label: t("account.pending"), value: number(pending_points) },
        ]}
      />
      <Terms purchase={purchase} />
      {purchase.awards.map((award) => (
        <Line key={award.id} title={award.name} note={t("offer.one")}>
          {awardInWords(award, words)}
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

function Terms({ purchase }: { purchase: Purchase }): ReactNode {
  const { t, number, money, date, points } = useWords()
  const { earn_rate, multiplier, spend, refunded, release_at, currency_code } = purchase
  if (!purchase.customer_id) {
    return <Note>{t("order.guest")}</Note>
  }
  const rate = t("order.perAmount", { points: points(earn_rate), amount: money(1, currency_code) })
  const release = release_at ? date(release_at) : t("order.whenPaid")
  return (
    <>
      {earn_rate === 0 && <Note>{t("order.noRate")}</Note>}
      <Rows
        rows={[
          [t("order.rate"), earn_rate > 0 && rate],
          [
            t("order.multiplier"),
            multiplier !== 1 && t("general.multiplier", { value: number(multiplier) }),
          ],
          [t("order.spend"), money(spend, currency_code)],
          [t("order.refunded"), refunded > 0 && money(refunded, currency_code)],
          [t("order.pendingUntil"), purchase.pending_points > 0 && release],
        ]}
      />
    </>
  )
}

function awardInWords(award: Purchase["awards"][number], { t, number, points }: Words): string {
  if (award.multiplier) {
    return t("offer.timesPoints", { value: number(award.multiplier) })
  }
  return award.reward_id ? t("order.voucher") : points(award.points + award.pending_points)
}
