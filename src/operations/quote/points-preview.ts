import type { Pricing } from "../../core/pricing/types"
import type { Program } from "../../core/program"
import type { PointsPreview } from "../../wire/carts"
import type { CartQuote } from "../../wire/quotes"

export function pointsPreview(
  pricing: Pricing,
  { program, balance }: { program: Program; balance: number },
  { paid, earning }: { paid: boolean; earning: CartQuote }
): PointsPreview {
  const earned = earning.points + earning.bonus_points
  const pending = program.pending_days > 0 || (program.release_on === "paid" && !paid)
  return {
    balance,
    max_redeemable: pricing.max_redeemable,
    redeemed: pricing.spent,
    earned,
    balance_after: balance - pricing.spent + (pending ? 0 : earned),
  }
}
