import { looksWestern } from "./cells"
import {
  birthdayReadingsOf,
  DATE_ORDERS,
  type DateOrder,
  daysIn,
  type Readings,
  readingsOf,
  usualOrders,
} from "./dates"
import { DECIMAL_MARKS, type DecimalMark, decimalMarkIn, readPoints } from "./numbers"
import type { Cells, Format, WrittenRow } from "./rows"
import { Ambiguous, attempt, quoted } from "./unreadable"

/** A setting that changes rows which were paid cannot be applied on top of them. */
export const UNDO_FIRST = "If the file is already imported, undo that first."

/** A cell that is evidence for or against one way to read the file. */
interface Witness {
  row: number
  text: string
}

function cited({ row, text }: Witness): string {
  return `${quoted(text)} in row ${row}`
}

/** Looks at every row of a file, since the last may be the one that shows how to read the first. */
export class Survey {
  private readonly decimals: Partial<Record<DecimalMark, Witness>> = {}
  private readonly maybeDecimals: Partial<Record<DecimalMark, Witness>> = {}
  private hasPlainNumber = false
  /** For each date order, the first date in the file that rules it out. */
  private readonly against: Partial<Record<DateOrder, Witness>> = {}
  private twoWayDate?: Witness
  private allDotted = true
  private accented?: Witness
  private garbled?: Witness

  constructor(
    private readonly given: Format,
    /** The file is not Unicode and its code page was not given, so it is taken for Windows-1252. */
    private readonly guessedCodePage: boolean = false
  ) {}

  note({ row, cells, problem }: WrittenRow): void {
    if (problem) {
      return
    }
    const each = (texts: (string | undefined)[], note: (witness: Witness) => void): void =>
      texts.forEach((text) => text && note({ row, text }))
    each([cells.points], (it) => this.noteNumber(it))
    if (!this.given.date_order) {
      each([cells.expires_at], (it) => this.noteDate(it, readingsOf))
      // A tier's end that stays unclear costs only the tier, which can be sent again.
      each([cells.tier_expires_at], (it) => this.noteDate(it, readingsOf, { mayStayOpen: true }))
      each([cells.birthday], (it) => this.noteDate(it, birthdayReadingsOf))
    }
    each(this.guessedCodePage ? [cells.email, cells.reason] : [], (it) => this.noteText(it))
  }

  /** Throws `Ambiguous` unless the file and the settings leave one way to read every cell. */
  conclude(): { format: Format; warnings: string[] } {
    const warnings = [...this.checkText(), ...(this.given.decimal_mark ? [] : this.checkNumbers())]
    const date_order = this.given.date_order ?? this.dateOrder()
    return { format: { ...this.given, date_order }, warnings }
  }

  private noteNumber(witness: Witness): void {
    const found = decimalMarkIn(witness.text)
    if (found) {
      const witnesses = found.certain ? this.decimals : this.maybeDecimals
      witnesses[found.mark] ??= witness
    }
    this.hasPlainNumber ||= !found && /\d/.test(witness.text)
  }

  private noteDate(
    witness: Witness,
    read: (text: string) => Readings,
    { mayStayOpen = false } = {}
  ): void {
    // The commonest form reads the same in any order.
    if (/^\d{4}-/.test(witness.text)) {
      return
    }
    const readings = read(witness.text)
    const usual = usualOrders(witness.text)
    const fitting = usual.filter((order) => readings[order])
    const days = daysIn(readings, usual).length
    // A date that reads the same in any order says nothing about the others.
    if (days === 0 || (days === 1 && fitting.length === usual.length)) {
      return
    }
    for (const order of DATE_ORDERS.filter((it) => !fitting.includes(it))) {
      this.against[order] ??= witness
    }
    if (days > 1 && !mayStayOpen) {
      this.twoWayDate ??= witness
      this.allDotted &&= /^\d+\./.test(witness.text)
    }
  }

  private noteText(witness: Witness): void {
    if (/[^\s -~]/.test(witness.text)) {
      this.accented ??= witness
      this.garbled ??= looksWestern(witness.text) ? undefined : witness
    }
  }

  private checkText(): string[] {
    const remedy = "set encoding, such as windows-1250, windows-1251 or shift_jis"
    if (this.garbled) {
      throw new Ambiguous(
        `The file is not UTF-8, and Windows-1252 gives ${cited(this.garbled)}. ` +
          `Save it as UTF-8, or ${remedy}.`
      )
    }
    return this.accented
      ? [`The file was read as Windows-1252. If ${cited(this.accented)} is wrong, ${remedy}.`]
      : []
  }

  private checkNumbers(): string[] {
    return DECIMAL_MARKS.flatMap((mark) => {
      const [doubt, decimal] = [this.maybeDecimals[mark], this.decimals[mark]]
      if (doubt && decimal) {
        throw new Ambiguous(
          `${cited(doubt)} may be thousands, or have decimals as ${cited(decimal)} has. ` +
            "Set decimal_mark to point or comma."
        )
      }
      return doubt && !this.hasPlainNumber
        ? `${cited(doubt)} was read as thousands. If it has decimals, set decimal_mark to ${mark}. ${UNDO_FIRST}`
        : []
    })
  }

  private dateOrder(): DateOrder | undefined {
    const possible = DATE_ORDERS.filter((order) => !this.against[order])
    if (!this.twoWayDate || possible.length === 1) {
      return possible.length === 1 ? possible[0] : undefined
    }
    // Dates written with dots have the day first.
    if (this.allDotted && possible.includes("dmy")) {
      return "dmy"
    }
    const { dmy, mdy } = this.against
    const cause =
      dmy && mdy
        ? `the file has both ${cited(mdy)} and ${cited(dmy)}`
        : "no other date in the file shows which"
    throw new Ambiguous(
      `${cited(this.twoWayDate)} can be more than one day, and ${cause}. ` +
        "Set date_order to dmy (day first), mdy (month first) or ymd (year first)."
    )
  }
}

/** A row's values without their formatting, to recognise a file that a spreadsheet has resaved. */
export function gistOf(
  { email, customer_id, points = "", ...cells }: Cells,
  byPhone = false
): string {
  const number = attempt(() => readPoints(points))
  const date = (text = ""): string => {
    const [day] = text ? daysIn(readingsOf(text), DATE_ORDERS) : []
    // Day and month may swap, since a file is the same file under either `date_order`.
    return day ? [day.year % 100, ...[day.month, day.day].sort()].join() : text
  }
  return JSON.stringify([
    email?.toLowerCase(),
    customer_id,
    typeof number === "number" ? number : points,
    date(cells.expires_at),
    date(cells.birthday),
    cells.reason?.normalize("NFC"),
    // Stored hashes have only the values above, so any other is added only if it is there.
    ...(cells.used_points ? [cells.used_points] : []),
    ...(byPhone ? [cells.phone?.replace(/\D/g, "")] : []),
  ])
}
