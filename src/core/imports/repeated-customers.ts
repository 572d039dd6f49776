import {
  MAX_NAME_LENGTH,
  OF_A_LOG,
  OF_SNAPSHOTS,
  SAYS_BALANCE,
  SAYS_CHANGE,
  simplified,
} from "./column-names"
import { listed } from "./columns"
import type { Mode } from "./decide-row"
import type { Layout } from "./header"
import { UNDO_FIRST } from "./survey"
import { Ambiguous } from "./unreadable"

/** What counts of a customer's several rows: all of them added up, or one. */
export const REPEATED_ROWS = ["sum", "first", "last"] as const
export type RepeatedRows = (typeof REPEATED_ROWS)[number]

/** What a file shows about the customers that it has more than once. */
export interface Repeats {
  /** The first and the last row of one such customer. */
  rows: [number, number]
  /** Some such customer's rows differ in their points. */
  points_differ: boolean
  /** Each such customer's rows all differ in their expiry date. */
  ends_differ: boolean
  /** Each such customer's rows all differ in their reason. */
  reasons_differ: boolean
}

/**
 * A customer's several rows are a log to add up, or their balance written several times. Throws
 * `Ambiguous` unless the file shows that it is a log, and returns a warning if it only suggests so.
 */
export function checkRepeats({ names, columns }: Layout, repeats: Repeats, mode: Mode): string[] {
  const place = columns.points ?? 0
  const simple = names.map((it) => simplified(it.slice(0, MAX_NAME_LENGTH)))
  const others = simple.filter((_, at) => !Object.values(columns).includes(at))
  const saysChange = SAYS_CHANGE.test(simple[place])
  const saysBalance = SAYS_BALANCE.test(simple[place])
  const isLog = saysChange || others.some((name) => OF_A_LOG.test(name))
  const isSnapshots = !isLog && others.some((name) => OF_SNAPSHOTS.test(name))
  const { rows, points_differ, ends_differ, reasons_differ } = repeats
  // An export that joins customers to their coupons or orders repeats the balance on each row.
  const isJoined = !points_differ && !ends_differ && !reasons_differ && others.length > 0
  const isLots = ends_differ && !isLog && !isSnapshots

  const isUnclear =
    mode === "set"
      ? saysChange || (points_differ && (saysBalance || isLog || isSnapshots || ends_differ))
      : !saysChange && (saysBalance ? !isLots : isSnapshots || isJoined)
  const found = `Rows ${rows.join(" and ")} are of the same customer`
  if (isUnclear) {
    throw new Ambiguous(
      `${found}, and column ${listed(names, [place])} could hold their balance or changes to it. ` +
        "Set repeated_rows to sum for changes, or to first or last for the row that has the balance."
    )
  }
  const isExplained = isLog || (!saysBalance && ("reason" in columns || "expires_at" in columns))
  return mode === "set" || isExplained
    ? []
    : [
        `${found}, and each customer's rows are added up. If a row has the whole balance, ` +
          `set repeated_rows to first or last. ${UNDO_FIRST}`,
      ]
}
