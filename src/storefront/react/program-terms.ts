import type { OpenTier, Program, Rate, TierBasis } from "../client"
import type { Fact } from "./conditions"
import { minorUnitsOf, type Words } from "./words"

const STEPS = [1, 2, 4, 5, 10, 20, 50, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9]

/** The first of `steps` at which the rate gives a whole number, so that no figure is rounded. */
function wholeAt(rate: number, steps: number[]): { step: number; gives: number } {
  const all = steps.map((step) => ({ step, gives: Number((rate * step).toPrecision(12)) }))
  return all.find(({ gives }) => Number.isInteger(gives)) ?? all[all.length - 1]
}

/** How points are earned, spent and lost, a sentence for each rule that applies. */
export function termsOf(program: Program, rate: Rate, words: Words): Fact[] {
  const { t, points, money, days, percent } = words
  const { currency_code: currency } = rate
  const scale = minorUnitsOf(currency)
  const earning = wholeAt(rate.earn_rate, STEPS)
  const worth = wholeAt(
    rate.point_value * scale,
    STEPS.filter((step) => step >= 100)
  )
  const earns = program.earning_enabled && rate.earn_rate > 0
  const { pending_days, min_redeem_points, max_redeem_share: share } = program
  return [
    earns &&
      t("program.earn", { points: points(earning.gives), amount: money(earning.step, currency) }),
    !program.earning_enabled && t("program.noEarning"),
    earns && program.release_on === "paid" && t("program.paid"),
    earns && pending_days > 0 && t("program.pending", { days: days(pending_days) }),
    share > 0 &&
      t("program.worth", {
        points: points(worth.step),
        amount: money(worth.gives / scale, currency),
      }),
    share > 0 &&
      min_redeem_points > 1 &&
      t("program.minimum", { points: points(min_redeem_points) }),
    share > 0 && share < 1 && t("program.share", { share: percent(share) }),
    program.has_product_rules && t("program.rules"),
    expiryOf(program, words),
  ]
}

function expiryOf({ expiry }: Program, { t, days, dayOfYear }: Words): string {
  if (!expiry) return t("program.expiry.never")
  return expiry.mode === "calendar"
    ? t("program.expiry.calendar", { date: dayOfYear(expiry.month, expiry.day) })
    : t(`program.expiry.${expiry.mode}`, { days: days(expiry.days) })
}

/** What reaches a tier. Null if nothing does in this currency, as for a tier that staff give. */
export function thresholdOf(
  tier: OpenTier,
  basis: TierBasis,
  currency: string,
  words: Words
): string | null {
  const { t, number, points, money } = words
  const { min_points, min_orders, tier_rules } = tier
  const spend = tier_rules.find((rule) => rule.currency_code === currency)?.min_purchase_value
  const least = { spend, points: min_points, orders: min_orders }[basis] ?? null
  if (least === null) return null
  if (least === 0) return t("program.fromStart")
  if (basis === "orders") {
    return least === 1
      ? t("program.fromFirstOrder")
      : t("program.fromOrders", { count: number(least) })
  }
  return basis === "points"
    ? t("program.fromPoints", { points: points(least) })
    : t("program.fromSpend", { amount: money(least, currency) })
}
