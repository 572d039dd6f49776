import { notFound } from "../../../utils/errors"
import { type Db, identifier, type Sql, sql } from "../../../utils/sql"

/** Background work whose progress is stored. */
export interface Job {
  id: string
  status: string
  /** Why the job failed, or why its last try did. */
  error: string | null
  actor_id: string | null
  created_at: Date
  finished_at: Date | null
}

/** This many failures in a row fail a job. Fewer count as an interruption. */
const MAX_FAILURES = 5

/** What imports and backfills have in common. */
export abstract class Jobs<Row extends Job> {
  protected readonly table: Sql

  protected constructor(
    protected readonly db: Db,
    private readonly kind: "Import" | "Backfill"
  ) {
    this.table = identifier(`loyalty_${kind.toLowerCase()}`)
  }

  async get(id: string): Promise<Row> {
    const job = await this.db.row<Row>(sql`select * from ${this.table} where id = ${id}`)
    if (!job) {
      throw notFound(this.kind, id)
    }
    return job
  }

  async isRunning(id: string): Promise<boolean> {
    return (
      (await this.db.run(sql`select from ${this.table} where id = ${id} and status = 'running'`)) >
      0
    )
  }

  /** The ids of running jobs that have made no progress since `time`, oldest first. */
  async idleSince(time: Date | null): Promise<string[]> {
    const jobs = await this.db.rows<{ id: string }>(sql`
      select id from ${this.table}
      where status = 'running' ${time ? sql`and updated_at <= ${time}` : sql``} order by id`)
    return jobs.map(({ id }) => id)
  }

  async noteFailure(id: string, message: string): Promise<void> {
    await this.db.run(sql`
      update ${this.table} set failures = failures + 1, error = ${message},
        status = case when failures + 1 >= ${MAX_FAILURES} then 'failed' else status end
      where id = ${id} and status = 'running'`)
  }
}

/** The SQL assignments that record a job's progress and clear its failures. */
export function progressing(now: Date): Sql {
  return sql`failures = 0, error = null, updated_at = ${now}`
}
