import { createHash } from "node:crypto"
import type { Layout } from "../../core/imports/header"
import { type Cells, writtenRow } from "../../core/imports/rows"
import { gistOf, Survey } from "../../core/imports/survey"
import { Unreadable } from "../../core/imports/unreadable"
import { LIMITS } from "../../core/limits"
import { refusal } from "../../core/refusal"
import type { FileReading, StagedRow } from "../../modules/loyalty/imports/records"
import type { Uploads } from "../../modules/loyalty/imports/uploads"
import { refused } from "../../utils/errors"
import { CsvFile } from "./csv-file"
import type { Received } from "./receive-file"
import { DELIMITERS, type ImportOptions } from "./schemas"

const BATCH = { rows: 500, characters: 1024 * 1024 }

/** Turns a stored file into rows, and settles how their numbers and dates are to be read. */
export async function stageFile(
  uploads: Uploads,
  id: string,
  received: Received,
  options: ImportOptions
): Promise<void> {
  // A code page's accents are next to never valid UTF-8, so a file that is valid is UTF-8.
  const certain = received.marked ?? (received.is_utf8 ? "utf-8" : options.encoding)
  const encoding = certain ?? "windows-1252"
  const file = new CsvFile(() => uploads.chunks(id), encoding)
  const layout = await file.layout(options)
  if (received.lines > LIMITS.import_rows) {
    checkRows(await file.estimateRows(layout))
  }

  const { date_order, decimal_mark, rounding } = options
  const survey = new Survey({ date_order, decimal_mark, rounding }, certain === undefined)
  const fingerprint = new Fingerprint()
  let batch: StagedRow[] = []
  let [rows, characters] = [0, 0]
  for await (const [values, number] of file.rows(layout)) {
    const row = writtenRow(values, number, layout)
    if (row) {
      checkRows(++rows)
      survey.note(row)
      fingerprint.add(row.cells)
      batch.push({ position: rows, ...row, problem: row.problem ?? null })
      characters += Object.values(row.cells).join("").length
    }
    if (batch.length === BATCH.rows || characters > BATCH.characters) {
      await uploads.addRows(id, batch)
      ;[batch, characters] = [[], 0]
    }
  }
  if (rows === 0) {
    throw new Unreadable("The file has no rows below its header.")
  }
  await uploads.addRows(id, batch)
  await uploads.close(id, {
    ...survey.conclude(),
    rows,
    file: readingOf(layout, encoding),
    fingerprint: fingerprint.of(options),
  })
}

function checkRows(rows: number): void {
  if (rows > LIMITS.import_rows) {
    const message = `The limit is ${LIMITS.import_rows} rows for a file. Split it.`
    throw refused(refusal("limit_exceeded", message))
  }
}

/** A hash of a file's values that ignores their formatting and the order of the rows. */
class Fingerprint {
  private sum = 0n

  add(cells: Cells): void {
    this.sum += BigInt(`0x${createHash("sha256").update(gistOf(cells)).digest("hex")}`)
  }

  of({ mode, batch = "" }: ImportOptions): string {
    return `${mode}:${this.sum.toString(16)}:${batch}`
  }
}

function readingOf(
  { delimiter, header_row, names, columns }: Layout,
  encoding: string
): FileReading {
  const used = Object.values(columns)
  const nameOf = (place: number): string => names[place] || String(place + 1)
  return {
    encoding,
    delimiter: Object.entries(DELIMITERS).find(([, it]) => it === delimiter)?.[0] ?? delimiter,
    header_row,
    columns: Object.fromEntries(Object.entries(columns).map(([field, at]) => [field, nameOf(at)])),
    ignored_columns: names.filter((name, place) => name && !used.includes(place)),
  }
}
