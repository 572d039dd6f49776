import { type Db, json, sql } from "../../utils/sql"

/** Something that the sweep could not do. */
export interface Failure {
  /** A kind and an id, such as `order:order_01H...`. */
  subject: string
  message: string
}

export interface SweepStatus {
  /** The start time of the last sweep that finished. */
  last_run_at: string | null
  /** The first 100 failures that await a retry. */
  failures: Failure[]
}

const LEASE = "lease"
const LAST_RUN = "last_run"
const SHOWN_FAILURES = 100

/** Stores the sweep's positions, lease and failures. */
export class SweepState {
  constructor(private readonly db: Db) {}

  async position<Position>(name: string): Promise<Position | null> {
    const cursor = await this.db.row<{ position: Position | null }>(sql`
      select position from loyalty_cursor where name = ${name}`)
    return cursor?.position ?? null
  }

  async savePosition(name: string, position: unknown): Promise<void> {
    await this.db.run(sql`
      insert into loyalty_cursor (name, position) values (${name}, ${json(position)})
      on conflict (name) do update set position = excluded.position`)
  }

  noteRun(startedAt: Date): Promise<void> {
    return this.savePosition(LAST_RUN, { at: startedAt })
  }

  async status(): Promise<SweepStatus> {
    const last = await this.position<{ at: string }>(LAST_RUN)
    return { last_run_at: last?.at ?? null, failures: await this.failures(null, SHOWN_FAILURES) }
  }

  /** Lets only one worker sweep. This only saves work, since overlapping sweeps are safe. */
  async takeLease(now: Date, until: Date): Promise<boolean> {
    const taken = await this.db.run(sql`
      insert into loyalty_cursor (name, leased_until) values (${LEASE}, ${until})
      on conflict (name) do update set leased_until = excluded.leased_until
      where loyalty_cursor.leased_until <= ${now}`)
    return taken > 0
  }

  async endLease(until: Date): Promise<void> {
    await this.db.run(sql`
      delete from loyalty_cursor where name = ${LEASE} and leased_until = ${until}`)
  }

  /** Each further failure doubles the wait for the next try, from a minute to about four hours. */
  async noteFailure({ subject, message }: Failure, now: Date): Promise<void> {
    await this.db.run(sql`
      insert into loyalty_failure as failure (subject, message, attempts, retry_at)
      values (${subject}, ${message}, 1, ${now})
      on conflict (subject) do update set message = excluded.message,
        attempts = failure.attempts + 1,
        retry_at = excluded.retry_at + interval '1 minute' * 2 ^ least(failure.attempts - 1, 8)`)
  }

  async clearFailures(subjects: string[]): Promise<void> {
    await this.db.run(sql`delete from loyalty_failure where subject = any(${subjects})`)
  }

  /** The failures that are due for a retry by `dueBy`, or all of them if that is null. */
  failures(dueBy: Date | null, limit: number): Promise<Failure[]> {
    return this.db.rows(sql`
      select subject, message from loyalty_failure
      where ${dueBy ? sql`retry_at <= ${dueBy}` : sql`true`} order by retry_at limit ${limit}`)
  }
}
