import type { Currency } from "../basket"
import { countDown, countUp, type Decimal, min, NOISE, roundDown } from "../decimal"

export interface PointsDiscount {
  points: number
  discount: Decimal
}

export interface PointsTarget {
  /** What is left to pay on the target. */
  left: Decimal
  /** How much of that points may pay. */
  room: Decimal
}

/**
 * What at most so many points take off a target. The discount is rounded down to the currency's
 * unit, and costs only the points that it needs. If less than one unit would be left, that is
 * covered too: a cart that shows 0.00 must not need a payment.
 */
export function pointsDiscount(
  offered: number,
  pointValue: Decimal,
  { left, room }: PointsTarget,
  { unit }: Currency
): PointsDiscount {
  const fitting = Math.min(offered, countDown(room + NOISE, pointValue))
  const rounded = roundDown(BigInt(fitting) * pointValue, unit)
  const points = countUp(rounded, pointValue)
  const coversAll = points > 0 && room >= left && left - rounded + NOISE < unit
  return { points, discount: coversAll ? left : min(rounded, left) }
}
