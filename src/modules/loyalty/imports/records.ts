import type { Field } from "../../../core/imports/columns"
import type { Mode } from "../../../core/imports/decide-row"
import type { Cells, Format } from "../../../core/imports/rows"
import { type Db, sql, type Sql } from "../../../utils/sql"
import type { Job } from "./jobs"

export interface ImportSettings {
  mode: Mode
  skip_paid: boolean
  guests: boolean
  /** What becomes of a row whose address no registered customer has. By default it is skipped. */
  unknown?: "skip" | "wait"
  /** Emails those who got points. By default an import sends nothing. */
  notify?: boolean
  tier_expires_at?: string
  currency_code?: string
  /** The settings that decided which rows count, and with which sign. */
  row_rules?: Record<string, string | undefined>
  /** The reason for rows that have none. */
  reason: string
  filename: string | null
  batch: string | null
  /** The new points to give for each point from Medusa's tutorial. */
  rate: number | null
  adjustment?: BulkAdjustmentTerms
}

/** What a bulk adjustment was asked to do. With neither id, its customers were named one by one. */
export interface BulkAdjustmentTerms {
  tier_id: string | null
  customer_group_id: string | null
  /** The tier's or the group's name at the time. */
  name: string | null
  /** For each customer. */
  points: number
  reason: string
  note: string | null
  /** Null never expires. Without it, the program's expiry applies. */
  expires_at?: string | null
}

/** How a file was read. */
export interface FileReading {
  /** `xlsx` for a workbook. */
  encoding: string
  /** Empty for a workbook. */
  delimiter: string
  sheet?: string
  header_row: number
  /** The name of each field's column, or its number. */
  columns: Partial<Record<Field, string>>
  ignored_columns: string[]
}

/** How a file is recognised when it is sent again. Each includes the mode and the batch. */
export interface Identity {
  /** All its values. */
  fingerprint: string | null
  /** Its values apart from tiers, spend and referral codes. */
  balances_hash: string | null
  /** Its bytes, and the column that the points were read from. */
  bytes_hash: string | null
}

export interface ImportRecord extends Job, Identity {
  source: "csv" | "tutorial" | "bulk_adjustment"
  status: "staging" | "running" | "done" | "failed" | "undone"
  dry_run: boolean
  undoing: boolean
  undone_by: string | null
  settings: ImportSettings
  format: Format
  file: FileReading | null
  warnings: string[]
  /** The earlier import that has paid this file's balances. */
  repeat_of: string | null
  /** Counts every write, so that a worker can tell if another has written first. */
  revision: number
  /** The position of the last row that is done. An undo moves it back. */
  position: number
  rows: number
  applied: number
  /** The rows whose points were left to wait for their address. They are not among `applied`. */
  waiting: number
  skipped: number
  paid_before: number
  problem_count: number
  rows_undone: number
  points: number
  points_undone: number
  /** The customers whose tiers have yet to follow the last batch. */
  tiers_due: string[]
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

/** The `reference` of a job's entries. Only `"import"` counts as imported points. */
export function referenceOf({ source }: ImportRecord): string {
  return source === "bulk_adjustment" ? source : "import"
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
