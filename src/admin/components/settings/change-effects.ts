import type { Program } from "../../../core/program"
import { worthOf } from "../../../core/reports/statement"
import type { Rate } from "../../../wire/points"
import type { Words } from "../../lib/words"

/** What a change of each setting means for the points that customers already have. */
const EFFECTS = {
  enabled: "kept",
  earning_enabled: "kept",
  excluded_customer_group_ids: "kept",
  sales_channel_ids: "kept",
  rates: "newOrders",
  earn_basis: "newOrders",
  earn_on_shipping: "newOrders",
  release_on: "newOrders",
  pending_days: "newOrders",
  guest_earning: "newOrders",
  product_rules: "newOrders",
  min_redeem_points: "spending",
  max_redeem_share: "spending",
  min_payable: "spending",
  combine_with_promotions: "spending",
  allow_negative_balance: "refunds",
  expiry: "expiry",
  time_zone: "expiry",
  claim_on: "waiting",
  points_name: "name",
} as const satisfies Record<keyof Program, string>

type Effect = (typeof EFFECTS)[keyof Program] | "value"

/** A point's value before and after. A currency that loses its rate has a value of 0. */
type Revaluation = [before: Rate, after: Rate]

export function revaluations(before: Program, { rates }: Partial<Program>): Revaluation[] {
  return before.rates.flatMap((rate): Revaluation[] => {
    const now = (rates ?? before.rates).find((it) => it.currency_code === rate.currency_code)
    const point_value = now?.point_value ?? 0
    return point_value === rate.point_value ? [] : [[rate, { ...rate, point_value }]]
  })
}

export function effectsOf(before: Program, changes: Partial<Program>): Effect[] {
  const effects = (Object.keys(changes) as (keyof Program)[]).map((name) =>
    name === "rates" && revaluations(before, changes).length > 0 ? "value" : EFFECTS[name]
  )
  return [...new Set(effects)]
}

export function revaluationInWords(changed: Revaluation[], held: number, words: Words): string {
  const { t, points, money, locale } = words
  const sentences = changed.map(([before, after]) =>
    t("settings.revalue.currency", {
      currency: before.currency_code.toUpperCase(),
      from: before.point_value.toLocaleString(locale, { maximumFractionDigits: 9 }),
      to: after.point_value.toLocaleString(locale, { maximumFractionDigits: 9 }),
      before: money(worthOf(held, before), before.currency_code),
      after: money(worthOf(held, after), after.currency_code),
    })
  )
  return [t("settings.revalue.held", { points: points(held) }), ...sentences].join(" ")
}
