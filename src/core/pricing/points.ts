import type { Currency } from "../basket"
import { countDown, countUp, type Decimal, min, NOISE, roundDown } from "../decimal"

export interface PointsDiscount {
  points: number
  discount: Decimal
}

export interface Target {
  /** What is left to pay on the target. */
  left: Decimal
  /** How much of that a discount may cover. */
  room: Decimal
}

/**
 * The discount that up to `offered` points give on a target. It is rounded down to the currency's
 * unit, and costs only the points that it needs.
 */
export function pointsDiscount(
  offered: number,
  pointValue: Decimal,
  target: Target,
  { unit }: Currency
): PointsDiscount {
  const fitting = Math.min(offered, countDown(target.room + NOISE, pointValue))
  const rounded = roundDown(BigInt(fitting) * pointValue, unit)
  return { points: countUp(rounded, pointValue), discount: withLastFraction(rounded, target, unit) }
}

/**
 * Extends a discount over a remainder below one minor unit: a total of 0.00 must need no payment.
 */
export function withLastFraction(
  discount: Decimal,
  { left, room }: Target,
  unit: Decimal
): Decimal {
  const coversAll = discount > 0n && room >= left && left - discount + NOISE < unit
  return coversAll ? left : min(discount, left)
}
