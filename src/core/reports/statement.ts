import type { Rate } from "../../wire/points"
import { currencyOf } from "../currency"
import { decimal, roundHalfUp, toNumber } from "../decimal"

/** Whether an entry counts when it happened, or when it was written. */
export const BASES = ["occurred", "recorded"] as const
export type Basis = (typeof BASES)[number]

export const MOVEMENTS = ["earned", "redeemed", "expired", "reversed", "adjusted"] as const
export type Movement = (typeof MOVEMENTS)[number]

/** The opening balance plus the signed movements is the closing balance. */
export type Statement = Record<"opening" | Movement | "closing", number>

/** Points that moved in one period, counted from 1. Period 0 is all the time before. */
export interface Moved {
  period: number
  movement: Movement
  points: number
}

function statementOf(opening: number, moves: readonly Moved[]): Statement {
  const statement = { opening, earned: 0, redeemed: 0, expired: 0, reversed: 0, adjusted: 0 }
  let closing = opening
  for (const { movement, points } of moves) {
    statement[movement] += points
    closing += points
  }
  return { ...statement, closing }
}

/** The statement of a whole span, and of each period in it. */
export function statementsOf(
  moves: readonly Moved[],
  periods: number
): { whole: Statement; series: Statement[] } {
  const byPeriod = Array.from({ length: periods + 1 }, (): Moved[] => [])
  moves.forEach((move) => byPeriod[move.period].push(move))
  const [before, ...during] = byPeriod
  const opening = statementOf(0, before).closing
  const series: Statement[] = []
  for (const period of during) {
    series.push(statementOf(series.at(-1)?.closing ?? opening, period))
  }
  return { whole: statementOf(opening, during.flat()), series }
}

/** What points are worth, to the nearest minor unit. */
export function worthOf(points: number, { currency_code, point_value }: Rate): number {
  const exact = BigInt(points) * decimal(point_value)
  return toNumber(roundHalfUp(exact, currencyOf(currency_code).unit))
}
