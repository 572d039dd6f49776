import { type Db, sql } from "../../../utils/sql"

/** The one row of `loyalty_summary_state`. Without it, the summary counts for nothing. */
export interface SummaryState {
  /** The program's, when the summary was started. */
  time_zone: string
  /** The zone that its days are in: the same, or UTC if PostgreSQL does not know that. */
  sql_time_zone: string
}

export function summaryState(db: Db): Promise<SummaryState | undefined> {
  return db.row(sql`select time_zone, sql_time_zone from loyalty_summary_state`)
}

/** Reads in one snapshot. Compiling the summary's long statements would take longer than they run. */
export function inSnapshot<Result>(outer: Db, read: (db: Db) => Promise<Result>): Promise<Result> {
  return outer.transaction(async (db) => {
    await db.run(
      sql`set transaction isolation level repeatable read, read only; set local jit = off`
    )
    return read(db)
  })
}
