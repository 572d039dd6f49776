import { type Db, sql } from "../../utils/sql"

/** A runner renews its lease while it works, so one that has died is soon replaced. */
export const LEASE_MS = 15_000

/**
 * Keeps each bulk job to one runner. A runner leases the job for one batch, which raises the job's
 * turn. An event asks for the batch of one turn, so of any number of such events only one gets it.
 * This only saves work: a batch that is tried twice is still written once.
 */
export class Runners {
  constructor(private readonly db: Db) {}

  /** Null while a batch is running. */
  async nextTurn(job: string, now: Date): Promise<number | null> {
    const row = await this.db.row<{ turn: number; is_leased: boolean | null }>(sql`
      select turn, leased_until > ${now} as is_leased from loyalty_runner where job = ${job}`)
    return row?.is_leased ? null : (row?.turn ?? 0)
  }

  /** Takes the given turn, or with null whichever is next. Returns the lease's number, if it got it. */
  async take(job: string, turn: number | null, now: Date): Promise<number | undefined> {
    const row = await this.db.row<{ turn: number }>(sql`
      insert into loyalty_runner as runner (job, turn, leased_until)
      values (${job}, ${(turn ?? 0) + 1}, ${endOf(now)})
      on conflict (job) do update set turn = runner.turn + 1, leased_until = excluded.leased_until
      where coalesce(runner.leased_until <= ${now}, true)
        and runner.turn = coalesce(${turn}, runner.turn)
      returning turn`)
    return row?.turn
  }

  async renew(job: string, lease: number, now: Date): Promise<void> {
    await this.db.run(sql`
      update loyalty_runner set leased_until = ${endOf(now)}
      where job = ${job} and turn = ${lease} and leased_until is not null`)
  }

  async release(job: string, lease: number): Promise<void> {
    await this.db.run(sql`
      update loyalty_runner set leased_until = null where job = ${job} and turn = ${lease}`)
  }

  /** For a job that has ended. */
  async forget(job: string): Promise<void> {
    await this.db.run(sql`delete from loyalty_runner where job = ${job} and leased_until is null`)
  }
}

function endOf(now: Date): Date {
  return new Date(now.getTime() + LEASE_MS)
}
