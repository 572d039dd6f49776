import { type Db, json, sql } from "../../../utils/sql"
import { storedBirthday } from "../accounts/birthdays"
import { currentProgram } from "../shared/programs"
import { isWaitingKey } from "../shared/waiting-keys"
import { Batch, type Outcome } from "./batch"
import { progressing } from "./jobs"
import { type ImportRecord, lockUnchanged, rowsBetween, type StagedRow } from "./records"
import { type GoodRow, withAccounts } from "./row-accounts"
import { undoBatch } from "./undo"

/**
 * The position at which the next batch ends. A small file has small batches, so that its progress
 * shows. A batch of more than 1,000 rows would keep orders waiting, and swell the server's memory.
 */
function endOfBatch({ position, rows }: ImportRecord): number {
  return Math.min(position + (rows < 10_000 ? 250 : 1_000), rows)
}

export interface BadRow {
  position: number
  state: "problem" | "unknown"
  problem: string
  customer_id?: string
}

/** Applies an import, a batch in each transaction. Any number of workers may try at once. */
export class ImportBatches {
  constructor(private readonly db: Db) {}

  next(job: ImportRecord): Promise<(StagedRow & { late: boolean })[]> {
    return this.db.rows(sql`
      select position, row, coalesce(cells, '{}') as cells, problem, late from loyalty_import_row
      where ${rowsBetween(job.id, job.position, endOfBatch(job))} and state = 'staged' order by position`)
  }

  /**
   * Writes the rows that `next` gave, or those up to the position `last`, unless the import has
   * changed since it was read.
   */
  apply(
    job: ImportRecord,
    good: GoodRow[],
    bad: BadRow[],
    now: Date,
    last = endOfBatch(job)
  ): Promise<void> {
    return this.db.transaction(async (db) => {
      if (await lockUnchanged(db, job)) {
        // An import outgrows the planner's figures, which then scans tables or compiles statements.
        await db.run(sql`
          select set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)`)
        const batch = new Batch(db, job, await currentProgram(db), now)
        const rows = await withAccounts(db, job, good, now)
        const outcomes = await (job.dry_run ? batch.forecast(rows) : batch.apply(rows))
        await save(db, job, last, [...outcomes, ...bad], batch.tiersDue, now)
      }
    })
  }

  /** Notes that the tiers have followed the last batch, other than those of `stillDue`. */
  async tiersReviewed(
    { id, revision }: ImportRecord,
    stillDue: string[],
    now: Date
  ): Promise<void> {
    await this.db.run(sql`
      update loyalty_import set tiers_due = ${stillDue}, revision = revision + 1, ${progressing(now)}
      where id = ${id} and revision = ${revision}`)
  }

  undo(job: ImportRecord, now: Date): Promise<void> {
    return this.db.transaction(async (db) => {
      if (await lockUnchanged(db, job)) {
        await undoBatch(db, job, now)
      }
    })
  }
}

/** Only a row with a problem keeps its text. */
async function save(
  db: Db,
  job: ImportRecord,
  last: number,
  outcomes: Outcome[],
  tiersDue: string[],
  now: Date
): Promise<void> {
  const inOrder: object[] = []
  for (const it of outcomes) {
    const { state, problem, customer_id, points, moved, slices } = it
    // What is undefined takes no room in the JSON.
    const warning = it.warnings?.join(" ") || undefined
    const birthday = storedBirthday(it.birthday) ?? undefined
    const old_birthday = storedBirthday(it.old_birthday) ?? undefined
    inOrder[it.position - job.position - 1] = {
      state,
      problem,
      customer_id,
      points,
      moved,
      slices,
      warning,
      birthday,
      old_birthday,
    }
  }
  await db.run(sql`
    update loyalty_import_row staged
    set customer_key = null,
      (state, cells, problem, warning, customer_id, points, moved, slices, birthday, old_birthday) = (
      select state, case when problem is not null then staged.cells end, problem, warning,
        customer_id, points, moved, slices, birthday, old_birthday
      from jsonb_populate_record(
        null::loyalty_import_row, ${json(inOrder)} -> (staged.position - ${job.position + 1}::integer)
      )
    )
    where ${rowsBetween(job.id, job.position, last)} and state = 'staged'`)

  const count = (counts: (outcome: Outcome) => unknown): number => outcomes.filter(counts).length
  const waiting = count((it) => it.moved !== undefined && isWaitingKey(it.customer_id ?? ""))
  const isLast = last === job.rows && tiersDue.length === 0
  await db.run(sql`
    update loyalty_import set position = ${last}, ${progressing(now)},
      applied = applied + ${count((it) => it.moved !== undefined) - waiting},
      waiting = waiting + ${waiting}, tiers_due = ${tiersDue},
      skipped = skipped + ${count((it) => it.state === "skipped")},
      paid_before = paid_before + ${count((it) => it.paid_before)},
      problem_count = problem_count + ${count((it) => it.problem)},
      points = points + ${outcomes.reduce((total, it) => total + (it.moved ?? 0), 0)},
      status = ${isLast ? "done" : "running"}, finished_at = ${isLast ? now : null}
    where id = ${job.id}`)
  if (isLast && job.dry_run) {
    await db.run(
      sql`delete from loyalty_import_row where import_id = ${job.id} and problem is null and warning is null`
    )
  }
}
