import { cleaned } from "../../core/imports/cells"
import { type Field, matchColumns } from "../../core/imports/columns"
import { findHeader } from "../../core/imports/header"
import { csvTable } from "./csv-file"
import { type Bytes, receive } from "./receive-file"
import type { ImportOptions } from "./schemas"
import { refusalOf } from "./start-import"
import { likelySheets, readSheets, tableOf } from "./workbook"

const SHOWN = { rows: 5, columns: 200, characters: 100 }

/** The top of a file, for choosing its columns. */
export interface FilePreview {
  /** A workbook's sheets. Empty for a CSV file. */
  sheets: string[]
  /** The sheet that is shown. */
  sheet: string | null
  /** Each column's name, and the field that it would be read as. */
  columns: { name: string; field: Field | null }[]
  /** The first rows below the header. */
  rows: string[][]
}

/** Shows any file that has rows, even one that an import would refuse. It stores nothing. */
export function previewFile(file: Bytes, options: ImportOptions): Promise<FilePreview> {
  return readTop(file, options).catch((error: unknown) => Promise.reject(refusalOf(error)))
}

async function readTop(file: Bytes, options: ImportOptions): Promise<FilePreview> {
  const chunks: Buffer[] = []
  const received = await receive(
    file,
    (chunk, position, isWorkbook) => (isWorkbook || position === 0) && chunks.push(chunk)
  )
  const sheets = received.is_workbook ? await readSheets(Buffer.concat(chunks)) : null
  const table = sheets
    ? tableOf(likelySheets(sheets, options)[0], options.decimal_mark)
    : csvTable(() => chunks, received, options)

  const splits = await table.head()
  const { delimiter, header_row, names } = findHeader(splits, options, options.header)
  const mapped = Object.entries(matchColumns(names, options).columns) as [Field, number][]
  const shown = names.slice(0, SHOWN.columns)
  const short = (cell = ""): string => cleaned(cell.slice(0, SHOWN.characters))
  const rows = splits.find((split) => split.delimiter === delimiter)?.rows ?? []
  return {
    sheets: sheets?.map(({ sheet }) => sheet) ?? [],
    sheet: table.source.sheet ?? null,
    columns: shown.map((name, place) => ({
      name: short(name),
      field: mapped.find(([, at]) => at === place)?.[0] ?? null,
    })),
    rows: rows
      .slice(header_row)
      .filter((row) => row.some(cleaned))
      .slice(0, SHOWN.rows)
      .map((row) => shown.map((_, place) => short(row[place]))),
  }
}
