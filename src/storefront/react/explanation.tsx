import type { ReactElement } from "react"
import type { EarningReason, Purchase } from "../client"
import { useWords } from "./provider"
import type { Words } from "./words"

export function reasonInWords(reason: EarningReason, { t, number, points }: Words): string {
  const name = reason.name ?? t("why.store")
  return reason.bonus_points
    ? t("why.bonus", { name, points: points(reason.bonus_points) })
    : t("why.multiplier", { name, multiplier: number(reason.multiplier) })
}

export interface EarningLinesProps {
  /** From `listPurchases`. */
  purchase: Pick<Purchase, "lines" | "awards" | "currency_code">
}

/** What each line of an order earned and why, and what offers added. */
export function EarningLines({ purchase }: EarningLinesProps): ReactElement {
  const words = useWords()
  const { t, number, money } = words
  const { lines = [], awards, currency_code } = purchase
  if (lines.length === 0) return <p className="loyalty-muted">{t("why.none")}</p>
  const rows = [
    ...lines.map(({ id, title, base, points, reasons }) => ({
      id,
      name: title ?? t("why.line"),
      points,
      facts: [
        t("why.base", { amount: money(base, currency_code) }),
        ...reasons.map((reason) => reasonInWords(reason, words)),
      ],
    })),
    ...awards
      .map(({ id, name, points, pending_points }) => ({
        id,
        name,
        points: points + pending_points,
        facts: [],
      }))
      .filter(({ points }) => points > 0),
  ]
  return (
    <dl className="loyalty-lines">
      {rows.map(({ id, name, points, facts }) => (
        <div key={id} className="loyalty-row">
          <dt>
            {name} <span className="loyalty-muted">{facts.join(" · ")}</span>
          </dt>
          <dd>{number(points)}</dd>
        </div>
      ))}
    </dl>
  )
}
