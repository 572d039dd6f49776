import type { Layout, Split } from "../../core/imports/header"
import type { FileReading } from "../../modules/loyalty/imports/records"

/** How far into a file the header is looked for. */
export const HEAD_ROWS = 50

/** A CSV file or a workbook's sheet, which can be read more than once. */
export interface Table {
  /** The first rows, in each way that they may be split into cells. */
  head(): Promise<Split[]>
  /** Each row below the header, with its number. */
  rows(layout: Layout): AsyncIterable<[string[], number]> | Iterable<[string[], number]>
  /** Counts the rows quickly, or returns 0 if there cannot be too many. */
  estimateRows(layout: Layout): Promise<number>
  source: Pick<FileReading, "encoding" | "sheet">
  /** The file is not Unicode, and no code page was given. */
  guessed_encoding: boolean
}
