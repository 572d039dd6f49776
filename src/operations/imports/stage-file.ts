import { setImmediate } from "node:timers/promises"
import { describeTie, type Field, matchColumns } from "../../core/imports/columns"
import { findLayout, type Layout } from "../../core/imports/header"
import { PointsCheck } from "../../core/imports/points-check"
import { checkRepeats } from "../../core/imports/repeated-customers"
import { type Cells, keyOf, pointsIn, writtenRow } from "../../core/imports/rows"
import type { StandingRules } from "../../core/imports/standing"
import { Survey } from "../../core/imports/survey"
import { attempt, Unreadable } from "../../core/imports/unreadable"
import { LIMITS } from "../../core/limits"
import { refusal } from "../../core/refusal"
import type { FileReading } from "../../modules/loyalty/imports/records"
import type { NewRow, Uploads } from "../../modules/loyalty/imports/uploads"
import { refused } from "../../utils/errors"
import { Fingerprint } from "./fingerprint"
import { DELIMITERS, type ImportOptions } from "./schemas"
import type { Table } from "./table"

const BATCH = { rows: 1_000, characters: 1024 * 1024 }

/** Fields in which three digits are more likely the end of a number than a value of their own. */
const NOT_NUMBERS: Field[] = [
  "reason",
  "expires_at",
  "birthday",
  "email",
  "tier",
  "tier_expires_at",
]

export interface FileToStage {
  table: Table
  digest: string
  options: ImportOptions
  rules: StandingRules & { counts_lifetime_spend: boolean }
}

/** Turns a file into stored rows, and settles how they are to be read. */
export async function stageFile(uploads: Uploads, id: string, file: FileToStage): Promise<void> {
  const { table, options, rules } = file
  const layout = findLayout(await table.head(), options, options.header)
  checkRows(await table.estimateRows(layout))

  const { date_order, decimal_mark, rounding } = options
  const survey = new Survey({ date_order, decimal_mark, rounding }, table.guessed_encoding)
  const check = new PointsCheck(layout, options)
  const fingerprint = new Fingerprint(layout, { ...rules, date_order })
  let batch: NewRow[] = []
  let [rows, characters, doubted, short] = [0, 0, 0, 0]
  async function* batches(): AsyncGenerator<NewRow[]> {
    for await (const [values, number] of table.rows(layout)) {
      const written = writtenRow(values, number, layout)
      if (written) {
        checkRows(++rows)
        survey.note(written)
        fingerprint.add(written.cells)
        const { row, problem = null, doubt = null } = written
        const verdict = problem ? undefined : check.note(values, row)
        const cells = verdict === "subtract" ? negated(written.cells) : written.cells
        const points = problem ? null : attempt(() => pointsIn(cells, options))
        batch.push({
          position: rows,
          row,
          cells,
          problem,
          warning: doubt,
          state: verdict === "skip" ? "skipped" : "staged",
          customer_key: keyOf(cells)?.slice(0, 300) ?? null,
          points: typeof points === "number" ? points : null,
        })
        characters += Object.values(cells).join("").length
        doubted += Number(!!doubt)
        short += Number(values.length < layout.names.length)
      }
      if (batch.length === BATCH.rows || characters > BATCH.characters) {
        yield batch
        ;[batch, characters] = [[], 0]
      }
    }
    yield batch
  }
  await storeAll(batches(), (some) => uploads.addRows(id, some))
  if (rows === 0) {
    throw new Unreadable("The file has no rows below its header.")
  }
  const ofPoints = check.conclude()
  const { format, warnings } = survey.conclude()

  if (doubted > 0) {
    const next = (layout.columns.points ?? 0) + 1
    const isOdd = doubted === rows && NOT_NUMBERS.some((field) => layout.columns[field] === next)
    await uploads.settleDoubts(id, { are_problems: short > 0 || isOdd })
  }
  warnings.push(
    ...ofPoints,
    ...(await settleRepeats(uploads, id, layout, options)),
    ...unreadColumns(layout, file)
  )
  await uploads.close(id, {
    ...{ rows, format, warnings, file: readingOf(layout, table) },
    ...fingerprint.of(options, `${file.digest}:${table.source.sheet ?? ""}`),
  })
}

/** Stores each batch while the next is read. It ends only when no write is under way. */
async function storeAll(
  batches: AsyncGenerator<NewRow[]>,
  store: (batch: NewRow[]) => Promise<void>
): Promise<void> {
  let storing = Promise.resolve()
  try {
    for await (const batch of batches) {
      await storing
      storing = store(batch)
      // A failure is thrown where the write is awaited.
      storing.catch(() => undefined)
      // Parsing never yields to the event loop, which the write needs in order to be sent.
      await setImmediate()
    }
  } finally {
    await storing
  }
}

function negated(cells: Cells): Cells {
  return { ...cells, points: `-${cells.points?.replace(/^\+/, "")}` }
}

/** Returns warnings. */
async function settleRepeats(
  uploads: Uploads,
  id: string,
  layout: Layout,
  { mode, repeated_rows }: ImportOptions
): Promise<string[]> {
  const rows = uploads.repeatedRows(id)
  const repeats = await rows.survey()
  if (!repeats) {
    return []
  }
  const warnings = repeated_rows ? [] : checkRepeats(layout, repeats, mode)
  if (repeated_rows === "first" || repeated_rows === "last") {
    await rows.keepOne(repeated_rows)
  } else if (mode === "add") {
    await rows.putDebitsLast()
  } else if (repeated_rows === "sum") {
    await rows.addUp()
  }
  return warnings
}

function unreadColumns({ names, columns }: Layout, { options, rules }: FileToStage): string[] {
  const warnings = matchColumns(names, options).ties.map((tie) => describeTie(names, tie))
  return columns.lifetime_spend === undefined || rules.counts_lifetime_spend
    ? warnings
    : [...warnings, "Lifetime spend is kept, but counts only while tiers go by lifetime spend."]
}

function checkRows(rows: number): void {
  if (rows > LIMITS.import_rows) {
    const message = `The limit is ${LIMITS.import_rows} rows for a file. Split it.`
    throw refused(refusal("limit_exceeded", message))
  }
}

function readingOf({ delimiter, header_row, names, columns }: Layout, table: Table): FileReading {
  const used = Object.values(columns)
  const nameOf = (place: number): string => names[place] || String(place + 1)
  return {
    ...table.source,
    delimiter: Object.entries(DELIMITERS).find(([, it]) => it === delimiter)?.[0] ?? delimiter,
    header_row,
    columns: Object.fromEntries(Object.entries(columns).map(([field, at]) => [field, nameOf(at)])),
    ignored_columns: names.filter((name, place) => name && !used.includes(place)),
  }
}
