import { type LocalDay, localDay } from "../calendar"
import { addressIn, cleaned, isBlank } from "./cells"
import { type Field, FIELDS } from "./columns"
import { type DateOrder, readBirthday, readExpiry } from "./dates"
import type { Layout } from "./header"
import { type NumberFormat, readPoints } from "./numbers"
import { quoted, Unreadable } from "./unreadable"

/** A row's fields as they are written, without the empty ones. */
export type Cells = Partial<Record<Field, string>>

export interface WrittenRow {
  /** The row's number, as a spreadsheet shows it. */
  row: number
  cells: Cells
  /** Set if the cells may not line up with their headers. */
  problem?: string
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
    const text = cleaned(values[layout.columns[field] ?? -1] ?? "")
    if (text) {
      cells[field] = field === "email" ? addressIn(text) : text
    }
  }
  if (Object.keys(cells).length === 0 && !values.some(cleaned)) {
    return null
  }
  if (
    values.some((it) => it.startsWith('"') && /[\r\n]/.test(it) && it.includes(layout.delimiter))
  ) {
    throw new Unreadable(`Row ${row} opens a quotation mark that runs on into the rows below it.`)
  }
  return { row, cells, problem: misalignment(values, layout) }
}

function misalignment(
  values: readonly string[],
  { names, columns, delimiter }: Layout
): string | undefined {
  if (values.length === names.length) {
    return undefined
  }
  const [points = "", next = ""] = values.slice(columns.points)
  const isSplit = /^\s*[+-]?\d{1,3}$/.test(points) && /^\d{3}(\.\d+)?\s*$/.test(next)
  if (delimiter === "," && isSplit) {
    const number = quoted(`${points.trim()},${next.trim()}`)
    return `${number} may be one number that its comma has split. Put it in quotation marks.`
  }
  return values.slice(names.length).some(cleaned)
    ? `The row has ${values.length} cells, but the header has ${names.length}. ` +
        `Put any cell that holds a ${JSON.stringify(delimiter)} in quotation marks.`
    : undefined
}

/** Parses the rows of one file, with one format and one date for today. */
export class RowReader {
  private readonly today: LocalDay
  // Cached, since many rows share a date and time zone lookups are slow.
  private readonly expiries = new Map<string, Date | null | undefined>()

  constructor(
    private readonly format: Format,
    private readonly timeZone: string,
    now: Date
  ) {
    this.today = localDay(now, timeZone)
  }

  read({ email = "", customer_id = "", points = "", birthday = "", ...cells }: Cells): RowValues {
    const { reason = "", expires_at = "" } = cells
    if (isBlank(email) && isBlank(customer_id)) {
      throw new Unreadable("The row names no customer.")
    }
    if (reason.length > MAX_REASON_LENGTH) {
      throw new Unreadable(`The reason is longer than ${MAX_REASON_LENGTH} characters.`)
    }
    if (reason.includes("\ufffd")) {
      throw new Unreadable(`${quoted(reason)} has a damaged character. Check the encoding.`)
    }
    if (!this.expiries.has(expires_at)) {
      this.expiries.set(expires_at, readExpiry(expires_at, this.format.date_order, this.timeZone))
    }
    return {
      points: readPoints(points, this.format),
      expires_at: this.expiries.get(expires_at),
      birthday: readBirthday(birthday, this.format.date_order, this.today),
      reason: reason.normalize("NFC").replace(/\r\n?/g, "\n") || undefined,
    }
  }
}

/** Runs a parser, and returns its `Unreadable` error instead of throwing it. */
export function attempt<Value>(read: () => Value): Value | Unreadable {
  try {
    return read()
  } catch (error) {
    if (error instanceof Unreadable) {
      return error
    }
    throw error
  }
}
