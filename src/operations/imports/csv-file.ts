import { pipeline } from "node:stream"
import { CsvError, type Options, parse } from "csv-parse"
import { parse as parseText } from "csv-parse/sync"
import iconv from "iconv-lite"
import type { Layout, Split } from "../../core/imports/header"
import { Unreadable } from "../../core/imports/unreadable"
import { LIMITS } from "../../core/limits"
import type { Received } from "./receive-file"
import { DELIMITERS, type ImportOptions } from "./schemas"
import { HEAD_ROWS, type Table } from "./table"

const HEAD_CHARACTERS = 64 * 1024

const MAX_ROW_BYTES = 1024 * 1024

/** Empty lines are kept, so that rows are numbered as a spreadsheet shows them. */
function dialect(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    max_record_size: MAX_ROW_BYTES,
  }
}

/** A stored CSV file, in the encoding that its bytes or the settings show. */
export function csvTable(
  chunks: () => AsyncIterable<Buffer> | Iterable<Buffer>,
  received: Received,
  options: ImportOptions
): Table {
  // A code page's accents are next to never valid UTF-8, so a file that is valid is UTF-8.
  const certain = received.marked ?? (received.is_utf8 ? "utf-8" : options.encoding)
  const encoding = certain ?? "windows-1252"
  const file = new CsvFile(chunks, encoding)
  return {
    source: { encoding },
    guessed_encoding: certain === undefined,
    head: () => file.head(options),
    rows: (layout) => file.rows(layout),
    estimateRows: async (layout) =>
      received.lines > LIMITS.import_rows ? file.estimateRows(layout) : 0,
  }
}

export class CsvFile {
  constructor(
    private readonly chunks: () => AsyncIterable<Buffer> | Iterable<Buffer>,
    private readonly encoding: string
  ) {}

  async head(options: ImportOptions): Promise<Split[]> {
    let head = ""
    for await (const text of this.text()) {
      head = text.slice(0, HEAD_CHARACTERS)
      break
    }
    const delimiters = options.delimiter
      ? [DELIMITERS[options.delimiter]]
      : Object.values(DELIMITERS)
    return delimiters.map((delimiter) => ({
      delimiter,
      rows: parseText(head, {
        ...dialect(delimiter),
        to: HEAD_ROWS,
        skip_records_with_error: true,
      }),
    }))
  }

  /** Each row below the header, with its number. */
  async *rows({ delimiter, header_row }: Layout): AsyncGenerator<[string[], number]> {
    const parser = parse({ ...dialect(delimiter), raw: true })
    // A failure on either side ends the parser with that error, and so surfaces below.
    pipeline(this.text(), parser, () => undefined)
    let row = 0
    try {
      for await (const { record, raw } of parser as AsyncIterable<Parsed>) {
        if (++row > header_row) {
          if (record.some((cell) => runsOn(cell, raw, delimiter))) {
            throw new Unreadable(
              `Row ${row} opens a quotation mark that runs on into the rows below it.`
            )
          }
          yield [record, row]
        }
      }
    } catch (error) {
      throw error instanceof CsvError ? explained(error, parser.info.records + 1) : error
    }
  }

  /** Counts the rows that are not empty, far faster than parsing. A stray quote may hide some. */
  async estimateRows({ delimiter, header_row }: Layout): Promise<number> {
    const [quote, space, feed, carriage, separator] = [...`" \n\r${delimiter}`].map((it) =>
      it.charCodeAt(0)
    )
    let [line, rows, previous] = [1, 0, 0]
    let [inQuotes, isCounted] = [false, false]
    for await (const text of this.text()) {
      for (let at = 0; at < text.length; previous = text.charCodeAt(at++)) {
        const code = text.charCodeAt(at)
        if (code === quote) {
          inQuotes = !inQuotes
        } else if (!inQuotes && (code === carriage || (code === feed && previous !== carriage))) {
          line++
          isCounted = false
        } else if (!isCounted && code > space && code !== separator) {
          rows += Number(line > header_row)
          isCounted = true
        }
      }
    }
    return rows
  }

  private async *text(): AsyncGenerator<string> {
    const decoder = iconv.getDecoder(this.encoding as iconv.Encoding)
    for await (const chunk of this.chunks()) {
      yield decoder.write(chunk)
    }
    yield decoder.end() ?? ""
  }
}

interface Parsed {
  record: string[]
  raw: string
}

/** Whether a cell has swallowed other rows. One that is quoted correctly may hold anything. */
function runsOn(cell: string, raw: string, delimiter: string): boolean {
  const looksLikeRows = cell.startsWith('"') && /[\r\n]/.test(cell) && cell.includes(delimiter)
  return looksLikeRows && !raw.includes(`"${cell.replaceAll('"', '""')}"`)
}

function explained(error: CsvError, row: number): Unreadable {
  switch (error.code) {
    case "CSV_QUOTE_NOT_CLOSED":
      return new Unreadable(`Row ${row} opens a quotation mark that is never closed.`)
    case "CSV_MAX_RECORD_SIZE":
      return new Unreadable(`Row ${row} is longer than 1 MB. Is a quotation mark left open?`)
    default:
      return new Unreadable(`Row ${row} is not valid CSV (${error.code}).`)
  }
}
