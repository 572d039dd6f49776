import { cleaned, folded, isBlank } from "./cells"
import {
  CANCELS,
  EARNED_POINTS,
  KIND_OF_ROW,
  MAX_NAME_LENGTH,
  mayBeBalance,
  POINTS_NAMES,
  SAYS_BALANCE,
  SAYS_CHANGE,
  simplified,
  STATUS,
  TAKEN_POINTS,
} from "./column-names"
import { listed, type Mapping } from "./columns"
import type { Layout } from "./header"
import { readPoints } from "./numbers"
import { UNDO_FIRST } from "./survey"
import { Ambiguous, attempt, quoted } from "./unreadable"

export const CANCELED_ROWS = ["skip", "import"] as const
export const DEBIT_ROWS = ["subtract", "add"] as const

export interface PointsSettings extends Mapping {
  canceled_rows?: (typeof CANCELED_ROWS)[number]
  debit_rows?: (typeof DEBIT_ROWS)[number]
}

const NOT_SET = /^(0|0[.,]0+|false|f|no|n|nein|non)$/i
const CANCELED =
  /^(cancell?ed|revoked|void(ed)?|expired|deleted|reversed|declined|rejected|failed)$/
const NOT_DUE = /^(pending|on ?hold|refunded|used|redeemed|spent|unapproved)/
const DEBIT =
  /redeem|redemption|\bspen[dt]|debit|deduct|subtract|expir|\bused?\b|remov|revers|revok|refund|cancel|\bburn|^(dr|-|out)$/

/** A cell that puts the reading of the points in doubt. */
interface Witness {
  row: number
  place: number
  text: string
}

function numberIn(text: string): number | undefined {
  const number = attempt(() => readPoints(text, { rounding: "nearest" }))
  return typeof number === "number" ? number : undefined
}

/**
 * Checks the column of points against the columns that were not read. Only their values count: a
 * second balance that always agrees, or a column of cancellations that is empty, changes nothing.
 */
export class PointsCheck {
  private readonly places: Record<
    "rivals" | "taken" | "earned" | "cancels" | "status" | "kind",
    number[]
  >
  private readonly isBalance: boolean
  private readonly rivals = new Map<number, Witness>()
  private taken?: Witness
  private canceled?: Witness
  private debit?: Witness
  private signsDebits = false
  /** Whether every row's points are its earned points less its used ones. */
  private isNet: boolean

  constructor(
    private readonly layout: Layout,
    private readonly settings: PointsSettings
  ) {
    const names = layout.names.map((it) => simplified(it.slice(0, MAX_NAME_LENGTH)))
    const read = Object.values(layout.columns)
    const unread = (fits: (name: string) => boolean): number[] =>
      names.flatMap((name, place) => (!read.includes(place) && fits(name) ? place : []))
    const like = (pattern: RegExp): number[] => unread((name) => pattern.test(name))
    const own = names[layout.columns.points ?? 0]
    const isSure = POINTS_NAMES.balance.test(own)
    const isChosen = !!settings.points_column
    this.isBalance = SAYS_BALANCE.test(own) && !own.includes("total")

    // "Total Points" and "Points Change" are no match for "Points Balance", but "Points" is.
    const isWeaker = (name: string): boolean =>
      SAYS_CHANGE.test(name) ||
      /^balance$|opening|bonus|total/.test(name) ||
      !(SAYS_BALANCE.test(name) || POINTS_NAMES.plain.test(name))
    const isSettled =
      (isChosen && !/earn|added|credited|^amount$/.test(own)) ||
      this.isBalance ||
      settings.used_points_column !== undefined
    this.places = {
      rivals: isChosen ? [] : unread((name) => mayBeBalance(name) && !(isSure && isWeaker(name))),
      taken: isSettled ? [] : like(TAKEN_POINTS),
      earned: like(EARNED_POINTS),
      cancels: like(CANCELS),
      status: like(STATUS),
      kind: this.isBalance ? [] : like(KIND_OF_ROW),
    }
    this.isNet = this.places.earned.length > 0
  }

  /** Looks at a row, and says if the settings leave it out or turn its sign. */
  note(values: readonly string[], row: number): "skip" | "subtract" | undefined {
    const cells = (places: number[]): Witness[] =>
      places.map((place) => ({ row, place, text: cleaned(values[place] ?? "") }))
    const points = numberIn(cleaned(values[this.layout.columns.points ?? 0] ?? ""))
    const { rivals, taken, earned, cancels, status, kind } = this.places

    for (const cell of cells(rivals).filter(({ place }) => !this.rivals.has(place))) {
      if ((numberIn(cell.text) ?? points) !== points) {
        this.rivals.set(cell.place, cell)
      }
    }
    if (points !== undefined && taken.length > 0) {
      const gone = cells(taken).filter(({ text }) => numberIn(text))
      const total = gone.reduce((sum, { text }) => sum + Math.abs(numberIn(text) ?? 0), 0)
      this.taken ??= gone.at(0)
      this.isNet &&= cells(earned).some(({ text }) => numberIn(text) === points + total)
    }
    const canceled =
      cells(cancels).find(({ text }) => !isBlank(text) && !NOT_SET.test(text)) ??
      cells(status).find(({ text }) => this.isCanceling(folded(text)))
    if (canceled && points !== 0) {
      this.canceled ??= canceled
      if (this.settings.canceled_rows === "skip") {
        return "skip"
      }
    }
    const debit = cells(kind).find(({ text }) => DEBIT.test(folded(text).replaceAll("_", " ")))
    this.signsDebits ||= !!debit && !!points && points < 0
    if (debit && points && points > 0) {
      this.debit ??= debit
      return this.settings.debit_rows === "subtract" ? "subtract" : undefined
    }
    return undefined
  }

  /** Throws `Ambiguous` if the points could be read in another way. Returns warnings. */
  conclude(): string[] {
    const { names, columns } = this.layout
    const own = columns.points ?? 0
    const cited = ({ row, place, text }: Witness): string =>
      `Column ${listed(names, [place])} has ${quoted(text)} in row ${row}`

    if (this.rivals.size > 0) {
      const places = [own, ...this.rivals.keys()].sort((a, b) => a - b)
      const [{ row }] = this.rivals.values()
      throw new Ambiguous(
        `Columns ${listed(names, places)} could each be the balance, and they differ in row ${row}. ` +
          "Set points_column to the name or the number of one."
      )
    }
    if (this.taken && !this.isNet && !this.settings.points_column) {
      throw new Ambiguous(
        `${cited(this.taken)}, and column ${listed(names, [own])} may still include those points. ` +
          "Set used_points_column to subtract them, or points_column if that is the balance."
      )
    }
    if (this.canceled && !this.settings.canceled_rows) {
      throw new Ambiguous(
        `${cited(this.canceled)}, so that row's points in column ${listed(names, [own])} may not count. ` +
          "Set canceled_rows to skip such rows, or to import them."
      )
    }
    if (this.debit && !this.signsDebits && !this.settings.debit_rows) {
      throw new Ambiguous(
        `${cited(this.debit)}, but the number in column ${listed(names, [own])} is not negative. ` +
          "Set debit_rows to subtract the points of such rows, or to add them."
      )
    }
    return this.taken && !this.isNet
      ? [
          `${cited(this.taken)}, which is not subtracted. Set used_points_column if it should be. ${UNDO_FIRST}`,
        ]
      : []
  }

  /** Beside a balance, "pending" is the state of the member and not of their points. */
  private isCanceling(status: string): boolean {
    return CANCELED.test(status) || (!this.isBalance && NOT_DUE.test(status))
  }
}
