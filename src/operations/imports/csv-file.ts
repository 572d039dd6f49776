import { pipeline } from "node:stream"
import { CsvError, type Options, parse } from "csv-parse"
import { parse as parseText } from "csv-parse/sync"
import iconv from "iconv-lite"
import { findLayout, type Layout } from "../../core/imports/header"
import { Unreadable } from "../../core/imports/unreadable"
import { DELIMITERS, type ImportOptions } from "./schemas"

/** How far into a file the header is looked for. */
const HEAD = { rows: 50, characters: 64 * 1024 }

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

/** A stored file, which can be read more than once. */
export class CsvFile {
  constructor(
    private readonly chunks: () => AsyncIterable<Buffer>,
    private readonly encoding: string
  ) {}

  async layout(options: ImportOptions): Promise<Layout> {
    let head = ""
    for await (const text of this.text()) {
      head = text.slice(0, HEAD.characters)
      break
    }
    const delimiters = options.delimiter
      ? [DELIMITERS[options.delimiter]]
      : Object.values(DELIMITERS)
    const splits = delimiters.map((delimiter) => ({
      delimiter,
      rows: parseText(head, {
        ...dialect(delimiter),
        to: HEAD.rows,
        skip_records_with_error: true,
      }),
    }))
    return findLayout(splits, options, options.header)
  }

  /** Each row below the header, with its number. */
  async *rows({ delimiter, header_row }: Layout): AsyncGenerator<[string[], number]> {
    const parser = parse(dialect(delimiter))
    // A failure on either side ends the parser with that error, and so surfaces below.
    pipeline(this.text(), parser, () => undefined)
    let row = 0
    try {
      for await (const values of parser as AsyncIterable<string[]>) {
        if (++row > header_row) {
          yield [values, row]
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
