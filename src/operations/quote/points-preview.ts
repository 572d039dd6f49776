import { earnedPoints, termsOf } from "../../core/earning"
import { earnableOf } from "../../core/pricing/price-basket"
import type { Pricing } from "../../core/pricing/types"
import type { Program } from "../../core/program"
import type { PointsPreview } from "../../wire/carts"
import type { AwardForecast } from "../offers/forecast"

interface Setting {
  program: Program
  currency_code: string
  balance: number
  multiplier: number
}

export function pointsPreview(
  pricing: Pricing,
  { program, currency_code, balance, multiplier }: Setting,
  { paid, awards }: { paid: boolean; awards: AwardForecast }
): PointsPreview {
  const terms = termsOf(program, currency_code, multiplier)
  const earned = earnedPoints(earnableOf(pricing), terms, awards.multipliers) + awards.points
  const pending = program.pending_days > 0 || (program.release_on === "paid" && !paid)
  return {
    balance,
    max_redeemable: pricing.max_redeemable,
    redeemed: pricing.spent,
    earned,
    balance_after: balance - pricing.spent + (pending ? 0 : earned),
  }
}
