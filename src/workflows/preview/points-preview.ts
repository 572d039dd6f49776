import { earnedPoints, termsOf } from "../../core/earning"
import { earnableOf } from "../../core/pricing/price-basket"
import type { Pricing } from "../../core/pricing/types"
import type { Program } from "../../core/program"

export interface PointsPreview {
  balance: number
  /** The most points that the goods could take. */
  max_redeemable: number
  redeemed: number
  earned: number
  /** Right after the order, so without earned points that will be pending. */
  balance_after: number
}

interface Setting {
  program: Program
  currency_code: string
  balance: number
  multiplier: number
}

export function pointsPreview(
  pricing: Pricing,
  { program, currency_code, balance, multiplier }: Setting,
  { paid }: { paid: boolean }
): PointsPreview {
  const earned = earnedPoints(earnableOf(pricing), termsOf(program, currency_code, multiplier))
  const pending = program.pending_days > 0 || (program.release_on === "paid" && !paid)
  return {
    balance,
    max_redeemable: pricing.max_redeemable,
    redeemed: pricing.spent,
    earned,
    balance_after: balance - pricing.spent + (pending ? 0 : earned),
  }
}
