import type { MedusaContainer } from "@medusajs/framework/types"
import type { Format } from "../../core/imports/rows"
import { loyaltyOf } from "../../medusa/services"
import type { RowProblem } from "../../modules/loyalty/imports/imports"
import type {
  FileReading,
  Identity,
  ImportRecord,
  ImportSettings,
} from "../../modules/loyalty/imports/records"

const SHOWN_PROBLEMS = 1_000
const SHOWN_WARNINGS = 20

const HOW_TO_MEND =
  "Those rows keep their points. To add what was left out, correct the file and send it with " +
  "skip_paid. An expiry date or a reason changes only if the import is undone first."

type Hidden =
  "settings" | "format" | "file" | keyof Identity | "revision" | "position" | "tiers_due"

/** An import as the API lists it. */
export interface ImportSummary
  extends
    Omit<ImportRecord, Hidden>,
    Pick<ImportSettings, "mode" | "filename" | "batch" | "rate" | "adjustment"> {
  /** The progress of the import, or of its undo, from 0 to 1. */
  progress: number
  file: (FileReading & Format) | null
}

export interface Import extends ImportSummary {
  /** The first 1,000 problems. `problem_count` counts them all. */
  problems: RowProblem[]
}

export function summaryOf(record: ImportRecord): ImportSummary {
  const { id, source, status, dry_run, undoing, rows, applied, skipped, points, position } = record
  const { mode, filename, batch, rate, adjustment } = record.settings
  const { paid_before, problem_count, rows_undone, points_undone, repeat_of, error } = record
  const { waiting, actor_id, undone_by, created_at, finished_at } = record
  return {
    ...{ id, status, source, mode, dry_run, filename, batch, rate, adjustment, repeat_of, error },
    ...{ rows, applied, waiting, skipped, points, paid_before, problem_count },
    ...{ undoing, rows_undone, points_undone, actor_id, undone_by, created_at, finished_at },
    progress: rows === 0 ? 1 : (undoing ? rows - position : position) / rows,
    file: record.file && { ...record.file, ...record.format },
    warnings: warningsOf(record),
  }
}

export async function readImport(container: MedusaContainer, id: string): Promise<Import> {
  const { imports } = loyaltyOf(container)
  const summary = summaryOf(await imports.get(id))
  const faults = summary.status === "running" ? [] : await imports.rowWarnings(id, SHOWN_WARNINGS)
  const ofRows = faults.map(
    ({ row, rows, message }) => `Row ${row}${rows > 1 ? ` and ${rows - 1} more` : ""}: ${message}`
  )
  return {
    ...summary,
    warnings: [...summary.warnings, ...ofRows, ...(ofRows.length > 0 ? [HOW_TO_MEND] : [])],
    problems: await imports.problems(id, { limit: SHOWN_PROBLEMS, offset: 0 }),
  }
}

function warningsOf({ warnings, repeat_of, paid_before, dry_run }: ImportRecord): string[] {
  if (repeat_of) {
    return [
      ...warnings,
      `Import ${repeat_of} has paid this file. Sending it again pays no row twice.`,
    ]
  }
  const remedy = dry_run ? "set skip_paid" : "undo this import and send it with skip_paid"
  const repeats =
    `An earlier import gave the same points to the same customer in ${paid_before} of the rows. ` +
    `If this is a corrected copy of that file, ${remedy}.`
  return paid_before > 0 ? [...warnings, repeats] : warnings
}
