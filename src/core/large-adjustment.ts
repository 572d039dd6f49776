import type { Rate } from "../wire/points"
import { currencyOf } from "./currency"
import { decimal } from "./decimal"

/** In minor units, so that it means about the same in any currency: $100.00, or ¥10,000. */
const LARGE = 10_000n

/** Whether staff are asked before they give or take so many points. Without a rate, a point is a cent. */
export function isLargeAdjustment(points: number, rate: Rate | undefined): boolean {
  const size = BigInt(Math.abs(points))
  return rate
    ? size * decimal(rate.point_value) >= LARGE * currencyOf(rate.currency_code).unit
    : size >= LARGE
}
