import { toNumber } from "../decimal"
import type { Change, Posting } from "./monthly-statement"

const LIABILITY = "loyalty_liability"

/** The account on the other side of each change of the liability. */
const OTHER_SIDE: Record<Change, string> = {
  earned: "loyalty_expense",
  reversed: "loyalty_expense",
  redeemed: "loyalty_redemptions",
  expired: "loyalty_breakage",
  adjusted: "loyalty_adjustments",
  revalued: "loyalty_revaluation",
}

export interface JournalLine extends Pick<Posting, "month" | "date"> {
  movement: Change
  account: string
  debit: number
  credit: number
  debit_points: number
  credit_points: number
}

/** A posting as a debit and its credit. A rise of the liability is a credit to it. */
export function linesOf({ month, date, change, ...posting }: Posting): JournalLine[] {
  const rises = posting.points > 0 || posting.amount > 0n
  const [amount, points] = [toNumber(posting.amount), posting.points].map(Math.abs)
  const [debited, credited] = rises
    ? [OTHER_SIDE[change], LIABILITY]
    : [LIABILITY, OTHER_SIDE[change]]
  const line = {
    month,
    date,
    movement: change,
    debit: 0,
    credit: 0,
    debit_points: 0,
    credit_points: 0,
  }
  return [
    { ...line, account: debited, debit: amount, debit_points: points },
    { ...line, account: credited, credit: amount, credit_points: points },
  ]
}
