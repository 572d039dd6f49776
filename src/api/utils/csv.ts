import { pipeline } from "node:stream/promises"
import type { MedusaResponse } from "@medusajs/framework/http"
import { stringify } from "csv-stringify/sync"
import { defused } from "../../core/imports/cells"

type Cell = string | number | Date | null | undefined

type Row<Column extends string> = Partial<Record<Column, Cell>>

/** Without this mark, Excel reads UTF-8 as the computer's code page. */
const BYTE_ORDER_MARK = "\ufeff"

function lines(rows: readonly Cell[][]): string {
  return stringify([...rows], {
    record_delimiter: "windows",
    quoted_match: /[;\t\r\n]/,
    cast: { string: defused, date: (date) => date.toISOString() },
  })
}

/**
 * Streams pages of rows as a download in which no cell can act as a formula. A failure on the way
 * breaks the connection, so that half a file is never taken for a whole one.
 */
export async function sendCsv<Item, Column extends string>(
  res: MedusaResponse,
  name: string,
  columns: readonly Column[],
  pages: AsyncIterable<Item[]> | Item[][],
  rowsOf: (page: Item[]) => Row<NoInfer<Column>>[] | Promise<Row<NoInfer<Column>>[]>
): Promise<void> {
  async function* text(): AsyncGenerator<string> {
    yield BYTE_ORDER_MARK + lines([[...columns]])
    for await (const page of pages) {
      yield lines((await rowsOf(page)).map((row) => columns.map((column) => row[column])))
    }
  }
  res.attachment(`${name}-${new Date().toISOString().slice(0, 10)}.csv`)
  res.setHeader("Cache-Control", "no-store")
  await pipeline(text(), res).catch((error: NodeJS.ErrnoException) => {
    // The client has closed the connection.
    if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") {
      throw error
    }
  })
}
