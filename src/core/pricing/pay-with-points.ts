import { type Decimal, decimal, max, min, sum, times } from "../decimal"
import { type Program, type Rate, rateInForce } from "../program"
import { insufficientPoints, type Refusal, refusal } from "../refusal"
import { type PointsDiscount, pointsDiscount } from "./points"
import type { Outcome, PricingRequest, RedeemEntry } from "./types"
import { levelOf, type Part, remaining, type Worksheet } from "./worksheet"

const ORDER_OF_APPLICATION = ["product", "order", "shipping"]

export function inOrderOfApplication(entries: readonly RedeemEntry[]): RedeemEntry[] {
  const rank = (entry: RedeemEntry): number => ORDER_OF_APPLICATION.indexOf(levelOf(entry.target))
  return [...entries].sort((a, b) => rank(a) - rank(b))
}

export function refused(entry: RedeemEntry, why: Refusal): Outcome {
  return { entry, points: 0, discount: 0n, refusal: why }
}

/** Enters the points of a request on a worksheet that already has its rewards. */
export function payWithPoints(
  sheet: Worksheet,
  { entries, program, balance, mode }: PricingRequest
): Outcome[] {
  const rate = rateInForce(program, sheet.basket.currency.code)
  let available = Math.max(balance, 0)

  const outcomes = inOrderOfApplication(entries).map((entry): Outcome => {
    if (entry.amount === 0) {
      return { entry, points: 0, discount: 0n, refusal: null }
    }
    if ("code" in rate) {
      return refused(entry, rate)
    }
    const parts = sheet.partsOf(entry.target)
    if (!Array.isArray(parts)) {
      return refused(entry, parts)
    }
    if (mode === "ask" && entry.amount !== undefined && entry.amount > available) {
      return refused(entry, insufficientPoints(entry.amount, available))
    }
    const offered = Math.min(entry.amount ?? available, available)
    const cap = levelOf(entry.target) === "shipping" ? null : shareLeft(sheet, program)
    const paid = discountOn(sheet, parts, offered, rate, cap)
    sheet.take(paid.discount, parts, "points")
    available -= paid.points
    return { entry, ...paid, refusal: null }
  })

  return enforceMinimum(sheet, outcomes, program)
}

/** The most points that the goods of a worksheet could still take. */
export function maxRedeemable(sheet: Worksheet, program: Program, balance: number): number {
  const rate = rateInForce(program, sheet.basket.currency.code)
  if ("code" in rate) {
    return 0
  }
  const cap = shareLeft(sheet, program)
  const { points } = discountOn(sheet, sheet.goods, Math.max(balance, 0), rate, cap)
  return points < program.min_redeem_points ? 0 : points
}

function discountOn(
  sheet: Worksheet,
  parts: readonly Part[],
  offered: number,
  { point_value }: Rate,
  cap: Decimal | null
): PointsDiscount {
  const room = sheet.roomIn(parts)
  const target = { left: sum(parts.map(remaining)), room: min(room, cap ?? room) }
  return pointsDiscount(offered, decimal(point_value), target, sheet.basket.currency)
}

/** How much more of the goods the program lets points pay. */
function shareLeft({ goods }: Worksheet, program: Program): Decimal {
  const paid = sum(goods.map((line) => line.discounts.points))
  const payable = paid + sum(goods.map(remaining))
  return max(times(payable, decimal(program.max_redeem_share)) - paid, 0n)
}

/** The minimum is for the request as a whole, so below it none of its points are used. */
function enforceMinimum(sheet: Worksheet, outcomes: Outcome[], program: Program): Outcome[] {
  const used = outcomes.reduce((total, outcome) => total + outcome.points, 0)
  if (used === 0 || used >= program.min_redeem_points) {
    return outcomes
  }
  for (const part of [...sheet.lines, ...sheet.shipping]) {
    part.discounts.points = 0n
  }
  const why = refusal(
    "below_minimum_points",
    `At least ${program.min_redeem_points} points must be used at once, and this would use ${used}.`
  )
  return outcomes.map((outcome) => (outcome.points > 0 ? refused(outcome.entry, why) : outcome))
}
