import { isUtf8 } from "node:buffer"
import { gunzipSync } from "node:zlib"
import { parse } from "csv-parse/sync"

const DELIMITERS = [",", ";", "\t", "|"]
const MAX_LINES_ABOVE_HEADER = 20

export interface Row<Column extends string> {
  line: number
  /** Trimmed, and empty where an optional column is missing. */
  cells: Record<Column, string>
}

export interface Layout<Column extends string> {
  required: readonly Column[]
  optional: readonly Column[]
}

/**
 * Reads a CSV file as spreadsheets save it: gzipped or not, in UTF-8, UTF-16 or Windows-1252, with
 * any common delimiter, and with the columns in any order and letter case.
 */
export function readTable<Column extends string>(
  bytes: Buffer,
  layout: Layout<Column>,
  onRow: (row: Row<Column>, delimiter: string) => void
): void {
  const text = decode(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes)
  const { line: headerLine, delimiter, names } = findHeader(text, layout.required)
  const columns = [...layout.required, ...layout.optional]
  const positions = columns.map((column) => names.indexOf(simplify(column)))
  const width = names.findLastIndex(Boolean) + 1

  parse(text, {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    from_line: headerLine + 1,
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_empty_values: true,
    ltrim: delimiter !== "\t",
    on_record: (values, { lines: line }) => {
      if (values.length <= Math.max(...positions) || values.slice(width).some(isFilled)) {
        throw new Error(`Line ${line} has ${values.length} cells, but the header has ${width}.`)
      }
      const cells = columns.map((column, i) => [column, values[positions[i]]?.trim() ?? ""])
      onRow({ line, cells: Object.fromEntries(cells) }, delimiter)
      return null
    },
  })
}

/** A wrong guess of the code page can only garble a product's name. */
function decode(bytes: Buffer): string {
  if (bytes.subarray(0, 4).equals(Buffer.from("PK\x03\x04", "latin1"))) {
    throw new Error("This is a zip file or a workbook. Save the sheet as CSV.")
  }
  const starts = (first: number, second: number) => bytes[0] === first && bytes[1] === second
  let encoding = isUtf8(bytes) ? "utf-8" : "windows-1252"
  if (starts(0xff, 0xfe) || bytes[1] === 0) encoding = "utf-16le"
  if (starts(0xfe, 0xff) || bytes[0] === 0) encoding = "utf-16be"
  return new TextDecoder(encoding).decode(bytes)
}

function findHeader(
  text: string,
  required: readonly string[]
): { line: number; delimiter: string; names: string[] } {
  let fewestMissing = required
  for (const [index, line] of text.split(/\r\n|\n|\r/, MAX_LINES_ABOVE_HEADER).entries()) {
    for (const delimiter of DELIMITERS) {
      const names = line.split(delimiter).map(simplify)
      const missing = required.filter((column) => !names.includes(simplify(column)))
      if (missing.length < fewestMissing.length) fewestMissing = missing
      if (missing.length > 0) continue
      const twice = required.find((c) => names.filter((name) => name === simplify(c)).length > 1)
      if (twice) throw new Error(`Line ${index + 1} has the column ${twice} twice.`)
      return { line: index + 1, delimiter, names }
    }
  }
  throw new Error(`The file has no column named ${fewestMissing.join(", ")}.`)
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "")
}

function isFilled(value: string): boolean {
  return value.trim() !== ""
}
