import type { Figures } from "../../core/reports/insights"
import type { Insights } from "./insights"

export const INSIGHTS_COLUMNS = [
  ...(["kind", "id", "name", "month", "from", "to", "currency_code"] as const),
  ...(["customers", "orders", "revenue", "average_order_value", "repeat_rate"] as const),
  ...(["cost", "discount_given", "gift_cards_given", "uses", "points"] as const),
  ...(["points_earned", "points_redeemed", "points_expired"] as const),
  ...(["redemption_rate", "breakage_rate"] as const),
  ...(["holdout_share", "lift_per_customer", "lift_low", "lift_high"] as const),
]

type Row = Partial<Record<(typeof INSIGHTS_COLUMNS)[number], string | number | null>>

/** Insights as the rows of one table. A row with no `month` is for the whole span. */
export function insightsRows(insights: Insights): Row[] {
  const { from, to, currency_code } = insights
  const offers = insights.offers.map(({ lift, holdout, ...results }) => ({
    kind: "offer",
    ...results,
    holdout_share: holdout?.share,
    lift_per_customer: lift?.per_customer,
    lift_low: lift?.low,
    lift_high: lift?.high,
  }))
  return [
    ...rowsOf(insights),
    ...offers,
    ...insights.rewards.map((results) => ({ kind: "reward", ...results })),
    ...insights.series.flatMap((month) => rowsOf(month, month.date.slice(0, 7))),
  ].map((row) => ({ ...row, from, to, currency_code }))
}

function rowsOf({ groups, ...figures }: Figures, month?: string): Row[] {
  return [
    { kind: "program", month, ...figures },
    ...Object.entries(groups).map(([name, group]) => ({ kind: "group", name, month, ...group })),
  ]
}
