import type { Rate } from "../../wire/points"
import { currencyOf } from "../currency"
import { decimal, type Decimal, portion, roundHalfUp, sum, toNumber } from "../decimal"
import { MOVEMENTS, type Statement, worthOf } from "./statement"

/** A month, or the part of one in which a point had one value. */
export interface Stretch {
  /** Such as `2030-01`. */
  month: string
  first_day: string
  last_day: string
  rate: Rate
  points: Statement
}

/** What changes the liability: a movement of points, or a new value for those that are held. */
export const CHANGES = [...MOVEMENTS, "revalued"] as const
export type Change = (typeof CHANGES)[number]

/** One change of the liability. A rise is positive. */
export interface Posting {
  month: string
  date: string
  change: Change
  points: number
  amount: Decimal
}

export interface StatementMonth extends Statement {
  /** Such as `2030-01`. */
  month: string
  /** What a point was worth at the month's end. */
  point_value: number
  opening_liability: number
  /** What each movement was worth. With the opening liability they add up to `liability`. */
  amounts: Record<Change, number>
  /** What the closing balance is worth if every point is spent. */
  liability: number
  /** Points expired over points expired or redeemed, up to the month's end. Null if there are none. */
  breakage_rate: number | null
  /** The liability less its `breakage_rate`, or all of it while that is null. */
  liability_after_breakage: number
}

/**
 * Each amount is the difference between two rounded worths of the running balance. So no rounding
 * error builds up, and the postings up to any month's end add up to its liability.
 */
export function postingsOf(stretches: readonly Stretch[]): Posting[] {
  const postings: Posting[] = []
  let liability = 0n
  for (const { month, first_day, last_day, rate, points } of stretches) {
    let balance = points.opening
    const post = (change: Change, moved: number, date: string): void => {
      balance += moved
      const amount = decimal(worthOf(balance, rate)) - liability
      liability += amount
      if (moved !== 0 || amount !== 0n) {
        postings.push({ month, date, change, points: moved, amount })
      }
    }
    post("revalued", 0, first_day)
    MOVEMENTS.forEach((movement) => post(movement, points[movement], last_day))
  }
  return postings
}

/** Takes all stretches since the first entry, since breakage is measured over all of them. */
export function monthsOf(stretches: readonly Stretch[]): StatementMonth[] {
  const postings = postingsOf(stretches)
  const months: StatementMonth[] = []
  const gone = { expired: 0, redeemed: 0 }
  for (const month of new Set(stretches.map((it) => it.month))) {
    const parts = stretches.filter((it) => it.month === month)
    const { rate, points } = parts[parts.length - 1]
    const own = postings.filter((it) => it.month === month)
    const of = (change: Change): Posting[] => own.filter((it) => it.change === change)
    const moved = byKey(MOVEMENTS, (it) => of(it).reduce((total, { points }) => total + points, 0))
    gone.expired -= moved.expired
    gone.redeemed -= moved.redeemed
    months.push({
      month,
      opening: parts[0].points.opening,
      ...moved,
      closing: points.closing,
      point_value: rate.point_value,
      opening_liability: months.at(-1)?.liability ?? 0,
      amounts: byKey(CHANGES, (it) => toNumber(sum(of(it).map(({ amount }) => amount)))),
      liability: worthOf(points.closing, rate),
      ...afterBreakage(points.closing, rate, gone),
    })
  }
  return months
}

function afterBreakage(
  closing: number,
  rate: Rate,
  { expired, redeemed }: Record<"expired" | "redeemed", number>
): Pick<StatementMonth, "breakage_rate" | "liability_after_breakage"> {
  const gone = expired + Math.max(redeemed, 0)
  const worth = BigInt(closing) * decimal(rate.point_value)
  // What customers owe does not expire.
  const broken = gone > 0 && closing > 0 ? portion(worth, decimal(expired), decimal(gone)) : 0n
  return {
    breakage_rate: gone > 0 ? expired / gone : null,
    liability_after_breakage: toNumber(
      roundHalfUp(worth - broken, currencyOf(rate.currency_code).unit)
    ),
  }
}

function byKey<Key extends string>(
  keys: readonly Key[],
  valueOf: (key: Key) => number
): Record<Key, number> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, number>
}
