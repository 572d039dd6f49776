import { Worker } from "node:worker_threads"
import { simplified } from "../../core/imports/column-names"
import { findHeader, type Split } from "../../core/imports/header"
import type { DecimalMark } from "../../core/imports/numbers"
import { Ambiguous, attempt, quoted, Unreadable } from "../../core/imports/unreadable"
import type { ImportOptions } from "./schemas"
import { HEAD_ROWS, type Table } from "./table"
import { DAMAGED, tooLarge, unpackWorkbook } from "./unpack-workbook"

type Cell = string | number | boolean | Date | null

export interface Sheet {
  sheet: string
  data: Cell[][]
}

const MAX_HEAP_MB = 768

/** The library parses without a pause, so it gets a thread of its own and holds up no request. */
const READER = `
  const { parentPort, workerData: { library, bytes } } = require("node:worker_threads")
  require(library)(Buffer.from(bytes.buffer), { trim: false })
    .then((sheets) => parentPort.postMessage(sheets))`

/** Every sheet of an `.xlsx` file. A formula gives the result that was saved with it. */
export async function readSheets(file: Buffer): Promise<Sheet[]> {
  const bytes = await unpackWorkbook(file)
  const worker = new Worker(READER, {
    eval: true,
    execArgv: [],
    workerData: { library: require.resolve("read-excel-file/node"), bytes },
    transferList: [bytes.buffer as ArrayBuffer],
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  })
  return new Promise<Sheet[]>((resolve, reject) => {
    worker.on("message", resolve)
    worker.on("exit", () => reject(new Unreadable(DAMAGED)))
    worker.on("error", ({ code }: NodeJS.ErrnoException) =>
      reject(
        code === "ERR_WORKER_OUT_OF_MEMORY"
          ? tooLarge(`${MAX_HEAP_MB} MB of memory for reading a workbook`)
          : new Unreadable(DAMAGED)
      )
    )
  }).finally(() => worker.terminate())
}

/** The sheets that the settings leave: the one that is named, or else those with balances. */
export function likelySheets(sheets: Sheet[], options: ImportOptions): Sheet[] {
  const { sheet: wanted } = options
  if (wanted) {
    const found =
      sheets.find(({ sheet }) => sheet === wanted) ??
      sheets.find(({ sheet }) => simplified(sheet) === simplified(wanted)) ??
      sheets[Number(wanted) - 1]
    if (!found) {
      throw new Unreadable(`There is no sheet ${quoted(wanted)}, only ${namesOf(sheets)}.`)
    }
    return [found]
  }
  const filled = sheets.filter(({ data }) => data.length > 0)
  const fitting = filled.filter((sheet) => {
    const header = attempt(() => findHeader(headOf(sheet), options, options.header))
    return (
      "missing" in header && header.missing.length === 0 && sheet.data.length > header.header_row
    )
  })
  if (filled.length === 0) {
    throw new Unreadable("The file is empty.")
  }
  return fitting.length > 0 ? fitting : [filled[0]]
}

export function onlySheet(sheets: Sheet[], options: ImportOptions): Sheet {
  const likely = likelySheets(sheets, options)
  if (likely.length > 1) {
    throw new Ambiguous(`Sheets ${namesOf(likely)} could each hold the balances. Set sheet to one.`)
  }
  return likely[0]
}

export function tableOf(sheet: Sheet, mark: DecimalMark | undefined): Table {
  return {
    source: { encoding: "xlsx", sheet: sheet.sheet },
    guessed_encoding: false,
    head: async () => headOf(sheet),
    estimateRows: async ({ header_row }) =>
      sheet.data.filter((row) => row.some((cell) => cell !== null)).length - header_row,
    *rows({ header_row }) {
      for (let at = header_row; at < sheet.data.length; at++) {
        yield [sheet.data[at].map((cell) => textOf(cell, mark)), at + 1]
      }
    },
  }
}

function headOf({ data }: Sheet): Split[] {
  const rows = data.slice(0, HEAD_ROWS).map((row) => row.map((cell) => textOf(cell)))
  return [{ delimiter: "", rows }]
}

function namesOf(sheets: Sheet[]): string {
  return sheets
    .slice(0, 10)
    .map(({ sheet }) => quoted(sheet))
    .join(" and ")
}

/** A cell as text that can be read in one way only, whatever format the sheet shows it in. */
function textOf(cell: Cell, mark?: DecimalMark): string {
  if (typeof cell === "object" && cell !== null) {
    // Rounded to the second, since a day's fraction can fall just short of midnight.
    const time = new Date(Math.round(cell.getTime() / 1_000) * 1_000)
    return time.toJSON()?.slice(0, 10) ?? "#DATE"
  }
  if (typeof cell !== "number" || Number.isInteger(cell)) {
    return String(cell ?? "")
  }
  // A spreadsheet shows 15 digits, and the rest is noise. A fourth decimal tells 1.2500 from 1,250.
  return String(Number(cell.toPrecision(15)))
    .replace(/\.\d{3}$/, "$&0")
    .replace(".", mark === "comma" ? "," : ".")
}
