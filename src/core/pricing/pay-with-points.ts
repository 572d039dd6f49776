import type { Rate } from "../../wire/points"
import { decimal, type Decimal, max, min, NOISE, sum, times } from "../decimal"
import { type Program, rateInForce } from "../program"
import { insufficientPoints, refusal, type Refusal } from "../refusal"
import { largestFitting } from "../search"
import { pointsIn } from "../slices"
import { pointsDiscount, type PointsDiscount } from "./points"
import { type Outcome, POINTS, type PricingRequest, type RedeemEntry } from "./types"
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
export function payWithPoints(sheet: Worksheet, request: PricingRequest): Outcome[] {
  const { program, gift_card_funds } = request
  const least = decimal(program.min_payable[sheet.basket.currency.code] ?? 0)
  const toPay = (): Decimal => sheet.due - (gift_card_funds ?? 0n)

  let outcomes = enterPoints(sheet, request, Infinity)
  // A card cannot be charged less than `min_payable`, so fewer points are used until that is left.
  if (least > 0n && toPay() > NOISE && toPay() + NOISE < least) {
    const budget = largestFitting(BigInt(pointsIn(outcomes)), (points) => {
      enterPoints(sheet, request, Number(points))
      return toPay() + NOISE >= least
    })
    outcomes = enterPoints(sheet, request, Number(budget))
  }
  return enforceMinimum(sheet, outcomes, program)
}

/** The most points that could be spent on the goods. The worksheet must have no points yet. */
export function maxRedeemable(sheet: Worksheet, request: PricingRequest): number {
  const entries = [{ reward_id: POINTS, target: "order" }]
  const points = pointsIn(payWithPoints(sheet, { ...request, entries }))
  sheet.clearPoints()
  return points
}

/** Enters at most `budget` points, in the place of any that the worksheet has. */
function enterPoints(
  sheet: Worksheet,
  { entries, program, balance, mode }: PricingRequest,
  budget: number
): Outcome[] {
  const rate = rateInForce(program, sheet.basket.currency.code)
  let used = 0
  sheet.clearPoints()

  return inOrderOfApplication(entries).map((entry): Outcome => {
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
    const available = Math.max(balance, 0) - used
    if (mode === "ask" && entry.amount !== undefined && entry.amount > available) {
      return refused(entry, insufficientPoints(entry.amount, available))
    }
    const offered = Math.min(entry.amount ?? available, available, budget - used)
    const cap = levelOf(entry.target) === "shipping" ? null : shareLeft(sheet, program)
    const paid = discountOn(sheet, parts, offered, rate, cap)
    sheet.take(paid.discount, parts, "points")
    const fraction = paid.discount > 0n ? sheet.takeLastFraction(parts, "points") : 0n
    used += paid.points
    return { entry, points: paid.points, discount: paid.discount + fraction, refusal: null }
  })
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

/** Refuses all the points of a request if their sum is below `min_redeem_points`. */
function enforceMinimum(sheet: Worksheet, outcomes: Outcome[], program: Program): Outcome[] {
  const used = pointsIn(outcomes)
  if (used === 0 || used >= program.min_redeem_points) {
    return outcomes
  }
  sheet.clearPoints()
  const why = refusal(
    "below_minimum_points",
    `At least ${program.min_redeem_points} points must be used at once, and this would use ${used}.`
  )
  return outcomes.map((outcome) => (outcome.points > 0 ? refused(outcome.entry, why) : outcome))
}
