import { type LocalDay, localDay } from "../calendar"
import { addressIn, cleaned, isBlank } from "./cells"
import { type Field, FIELDS } from "./columns"
import { type DateOrder, readBirthday, readExpiry } from "./dates"
import type { Layout } from "./header"
import { type NumberFormat, readPoints } from "./numbers"
import { type Standing, type StandingRules, standingIn } from "./standing"
import { attempt, quoted, Unreadable } from "./unreadable"

/** A row's fields as they are written, without the empty ones. */
export type Cells = Partial<Record<Field, string>>

export interface WrittenRow {
  /** The row's number, as a spreadsheet shows it. */
  row: number
  cells: Cells
  /** Set if the cells may not line up with their headers. */
  problem?: string
  /** The problem of a row whose cells line up only if the other rows fill every column too. */
  doubt?: string
}

/** How a file writes numbers and dates. */
export interface Format extends NumberFormat {
  date_order?: DateOrder
}

export interface RowValues {
  points: number
  /** Null never expires. With undefined, the program's expiry applies. */
  expires_at: Date | null | undefined
  birthday: string | undefined
  reason: string | undefined
  standing: Standing
  /** What is wrong with the optional cells that were left out. */
  warnings: string[]
}

const MAX_REASON_LENGTH = 1_000

/** Picks the fields out of a row. An empty row gives null. */
export function writtenRow(
  values: readonly string[],
  row: number,
  layout: Layout
): WrittenRow | null {
  const cells: Cells = {}
  for (const field of FIELDS) {
    const place = layout.columns[field]
    const text = place === undefined ? "" : cleaned(values[place] ?? "")
    if (text) {
      cells[field] = field === "email" ? addressIn(text) : text
    }
  }
  if (Object.keys(cells).length === 0 && !values.some(cleaned)) {
    return null
  }
  const split = splitNumber(values, layout)
  return values.length === layout.names.length
    ? { row, cells, doubt: split }
    : { row, cells, problem: split ?? surplus(values, layout) }
}

function splitNumber(
  values: readonly string[],
  { columns, delimiter }: Layout
): string | undefined {
  const [points = "", next = ""] = values.slice(columns.points)
  const isSplit = /^\s*[+-]?\d{1,3}$/.test(points) && /^\d{3}(\.\d+)?\s*$/.test(next)
  return delimiter === "," && isSplit
    ? `${quoted(`${points.trim()},${next.trim()}`)} may be one number that its comma has split. ` +
        "Put it in quotation marks, or else give every row all its cells."
    : undefined
}

function surplus(values: readonly string[], { names, delimiter }: Layout): string | undefined {
  return values.slice(names.length).some(cleaned)
    ? `The row has ${values.length} cells, but the header has ${names.length}. ` +
        `Put any cell that holds a ${JSON.stringify(delimiter)} in quotation marks.`
    : undefined
}

/** A row's points, less those that it says were used. */
export function pointsIn({ points = "", used_points = "" }: Cells, format: NumberFormat): number {
  const used = isBlank(used_points) ? 0 : Math.abs(readPoints(used_points, format))
  return readPoints(points, format) - used
}

/** What tells one customer's rows from another's, before any customer is looked up. */
export function keyOf({ email = "", customer_id = "", phone = "" }: Cells): string | null {
  // An id that is not Medusa's may be that of the row.
  const ownId = /^cus_/i.test(customer_id) ? customer_id : ""
  const keys = [email.toLowerCase(), ownId, phone.replace(/\D/g, ""), customer_id]
  return keys.find((it) => !isBlank(it)) ?? null
}

/** Parses the rows of one file, with one format and one date for today. */
export class RowReader {
  private readonly today: LocalDay
  // Cached, since many rows share a date and time zone lookups are slow.
  private readonly expiries = new Map<string, Date | null | undefined>()

  constructor(
    private readonly format: Format,
    private readonly rules: StandingRules & { time_zone: string },
    private readonly now: Date
  ) {
    this.today = localDay(now, rules.time_zone)
  }

  /** Throws if the customer or the points cannot be read. Any other fault is a warning. */
  read(cells: Cells): RowValues {
    if (keyOf(cells) === null) {
      throw new Unreadable("The row names no customer.")
    }
    const warnings: string[] = []
    const optional = <Value>(what: string, read: () => Value): Value | undefined => {
      const value = attempt(read)
      if (value instanceof Unreadable) {
        warnings.push(`The ${what} was left out. ${value.message}`)
        return undefined
      }
      return value
    }
    const { expires_at = "", birthday = "", reason = "" } = cells
    const { format, rules, now, today } = this
    const readEnd = (text: string): Date | null | undefined => this.readEnd(text)
    return {
      points: pointsIn(cells, format),
      expires_at: optional("expiry date", () => readEnd(expires_at)),
      birthday: optional("birthday", () => readBirthday(birthday, format.date_order, today)),
      reason: optional("reason", () => readReason(reason)),
      standing: standingIn(cells, { ...rules, ...format, now, optional, readEnd }),
      warnings,
    }
  }

  private readEnd(text: string): Date | null | undefined {
    if (!this.expiries.has(text)) {
      this.expiries.set(text, readExpiry(text, this.format.date_order, this.rules.time_zone))
    }
    return this.expiries.get(text)
  }
}

function readReason(text: string): string | undefined {
  if (text.length > MAX_REASON_LENGTH) {
    throw new Unreadable(`It is longer than ${MAX_REASON_LENGTH} characters.`)
  }
  if (text.includes("\ufffd")) {
    throw new Unreadable(`${quoted(text)} has a damaged character. Check the encoding.`)
  }
  return text.normalize("NFC").replace(/\r\n?/g, "\n") || undefined
}
