import { LIMITS, tooManyPoints } from "../limits"
import type { RowValues } from "./rows"

export const MODES = ["add", "set"] as const
export type Mode = (typeof MODES)[number]

/** A row that was read, and whose customer was found. */
export interface ReadRow extends RowValues {
  row: number
  customer_id: string
  /** The row was sent before, when its customer was unknown. */
  late: boolean
}

export interface Rules {
  mode: Mode
  /** Leaves out rows that an earlier import has paid. */
  skip_paid: boolean
  allow_negative_balance: boolean
}

/** What is known of a customer before their next row. */
export interface Position {
  available: number
  /** An earlier row of this file. */
  earlier?: { row: number; points: number }
  /** The points of the customer's rows in other imports. */
  paid: number[]
}

export type Decision =
  | { state: "applied"; moved: number; paid_before: boolean }
  | { state: "skipped" }
  | { state: "problem"; problem: string }

/** Decides what a row does, for both the dry run and the import, and updates `position`. */
export function decide(row: ReadRow, position: Position, rules: Rules, now: Date): Decision {
  const movesPoints = row.points !== 0 || rules.mode === "set"
  const paidAt = movesPoints ? position.paid.indexOf(row.points) : -1
  if (paidAt >= 0) {
    position.paid.splice(paidAt, 1)
    if (rules.skip_paid) {
      return { state: "skipped" }
    }
  }
  // What a customer has earned since the file was first sent is theirs on top of its balance.
  const replaced = row.late ? (position.earlier?.points ?? 0) : position.available
  const moved = rules.mode === "add" ? row.points : row.points - replaced
  const problem = objection(row, moved, position, rules, now)
  if (problem) {
    return { state: "problem", problem }
  }
  position.available += moved
  position.earlier ??= { row: row.row, points: row.points }
  return { state: "applied", moved, paid_before: paidAt >= 0 && rules.mode === "add" }
}

function objection(
  { points, expires_at }: ReadRow,
  moved: number,
  { available, earlier }: Position,
  { mode, allow_negative_balance }: Rules,
  now: Date
): string | null {
  const after = available + moved
  if (mode === "set" && earlier && earlier.points !== points) {
    return `Row ${earlier.row} has already set this customer's balance to ${earlier.points}.`
  }
  if (moved > 0 && expires_at && expires_at <= now) {
    return `These points expired at ${expires_at.toISOString()}.`
  }
  if (after > LIMITS.points) {
    return tooManyPoints(after).message
  }
  if (moved < 0 && after < 0 && mode === "add") {
    return `This takes ${-moved} points, but only ${Math.max(available, 0)} are available.`
  }
  return moved < 0 && after < 0 && !allow_negative_balance
    ? `The program allows no negative balance, such as ${points}.`
    : null
}
