import type { ReactNode } from "react"
import type { Purchase } from "../../../wire/points"
import { reasonsInWords } from "../../lib/reasons"
import { useWords, type Words } from "../../lib/words"
import { Figures, Line, Note } from "../parts"
import { Rows } from "../section"
import { History } from "./history"

/** What an order earned, what was spent on it and what came back, and why. */
export function PurchaseDetails({ purchase }: { purchase: Purchase }): ReactNode {
  const words = useWords()
  const { t, number, points } = words
  const { customer_id, order_id, pending_points, spent_points, restored_points } = purchase
  const paidForRewards = purchase.rewards.some((it) => it.point_cost > 0)
  return (
    <>
      <Figures
        figures={[
          { label: t("overview.earned"), value: number(purchase.earned_points) },
          {
            label: t(paidForRewards ? "order.spentAsMoney" : "order.spent"),
            value: number(spent_points + restored_points),
          },
          restored_points > 0 && { label: t("order.restored"), value: number(restored_points) },
          pending_points > 0 && { label: t("account.pending"), value: number(pending_points) },
        ]}
      />
      <Terms purchase={purchase} />
      <Explanation purchase={purchase} />
      {purchase.awards.map((award) => (
        <Line key={award.id} title={award.name} note={t("offer.one")}>
          {awardInWords(award, words)}
        </Line>
      ))}
      {purchase.rewards.map((reward, at) => (
        <Line key={at} title={reward.name} note={rewardNote(reward, words)}>
          {reward.voucher_id && !reward.point_cost
            ? t("order.byVoucher")
            : points(reward.point_cost)}
        </Line>
      ))}
      {customer_id && order_id && (
        <History
          key={[
            order_id,
            purchase.earned_points,
            spent_points,
            ...purchase.rewards.map((it) => it.restored_points),
          ].join()}
          customerId={customer_id}
          filter={{ order_id }}
        />
      )}
    </>
  )
}

function Terms({ purchase }: { purchase: Purchase }): ReactNode {
  const { t, number, money, date, points } = useWords()
  const { earn_rate, multiplier, tier_spend, refunded, release_at, currency_code } = purchase
  if (!purchase.customer_id) {
    return <Note>{t("order.guest")}</Note>
  }
  if (purchase.barred) {
    return (
      <Note>
        {t(purchase.barred === "not_a_member" ? "order.notMember" : "order.otherChannel")}
      </Note>
    )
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
          [t("order.spend"), money(tier_spend, currency_code)],
          [t("order.refunded"), refunded > 0 && money(refunded, currency_code)],
          [t("order.pendingUntil"), purchase.pending_points > 0 && release],
        ]}
      />
    </>
  )
}

/** Each line's part of the points, unless all of them simply earn at the rate. */
function Explanation({ purchase }: { purchase: Purchase }): ReactNode {
  const words = useWords()
  const { t, money, points } = words
  const { lines = [], earn_rate, currency_code } = purchase
  return (
    earn_rate > 0 &&
    lines.some((line) => line.reasons.length > 0) &&
    lines.map(({ id, title, base, reasons, ...line }) => (
      <Line
        key={id}
        title={title ?? t("reasons.untitled")}
        note={[money(base, currency_code), ...reasonsInWords(reasons, words)].join(" · ")}
      >
        {points(line.points)}
      </Line>
    ))
  )
}

function rewardNote(
  { returned, restored_points }: Purchase["rewards"][number],
  { t, points }: Words
): string {
  if (returned) {
    return t("order.rewardBack")
  }
  return restored_points > 0
    ? t("order.rewardPartBack", { points: points(restored_points) })
    : t("reward.one")
}

function awardInWords(award: Purchase["awards"][number], { t, number, points }: Words): string {
  if (award.multiplier) {
    return t("offer.timesPoints", { value: number(award.multiplier) })
  }
  return award.reward_id ? t("order.voucher") : points(award.points + award.pending_points)
}
