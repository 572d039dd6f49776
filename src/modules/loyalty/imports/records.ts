import type { Field } from "../../../core/imports/columns"
import type { Mode } from "../../../core/imports/decide-row"
import type { Cells, Format } from "../../../core/imports/rows"
import { type Db, sql, type Sql } from "../../../utils/sql"
import type { Job } from "./jobs"

export interface ImportSettings {
  mode: Mode
  skip_paid: boolean
  guests: boolean
  /** The reason for rows that have none. */
  reason: string
  filename: string | null
  batch: string | null
  /** The new points to give for each point from Medusa's tutorial. */
  rate: number | null
}

/** How a file was read. */
export interface FileReading {
  encoding: string
  delimiter: string
  header_row: number
  /** The name of each field's column, or its number. */
  columns: Partial<Record<Field, string>>
  ignored_columns: string[]
}

export interface ImportRecord extends Job {
  source: "csv" | "tutorial"
  status: "staging" | "running" | "done" | "failed" | "undone"
  dry_run: boolean
  undoing: boolean
  undone_by: string | null
  settings: ImportSettings
  format: Format
  file: FileReading | null
  warnings: string[]
  fingerprint: string | null
  /** For a dry run: the import that has already paid this file. */
  repeat_of: string | null
  /** Counts every write, so that a worker can tell if another has written first. */
  revision: number
  /** The position of the last row that is done. An undo moves it back. */
  position: number
  rows: number
  applied: number
  skipped: number
  paid_before: number
  problem_count: number
  rows_undone: number
  points: number
  points_undone: number
}

/**
 * `unknown`: the customer was not found, but may register. `forecast`: a dry run would apply it.
 */
export type RowState = "applied" | "forecast" | "skipped" | "problem" | "unknown"

export interface StagedRow {
  /** Counted from 1, with no gaps. */
  position: number
  row: number
  cells: Cells
  problem: string | null
}

/** Rows are reached by their position alone, so no batch depends on the size of the file. */
export function rowsBetween(importId: string, after: number, last: number): Sql {
  return sql`import_id = ${importId} and position > ${after} and position <= ${last}`
}

/** Locks an import, and returns whether it is unchanged since it was read. */
export async function lockUnchanged(db: Db, { id, revision }: ImportRecord): Promise<boolean> {
  const raised = await db.run(sql`
    update loyalty_import set revision = revision + 1 where id = ${id} and revision = ${revision}`)
  return raised > 0
}
