import { loyaltyOf } from "../../medusa/services"
import type { Job, Jobs } from "../../modules/loyalty/imports/jobs"
import { backfillJob } from "../imports/run-backfill"
import { importJob } from "../imports/run-import"
import { type BulkJob, runJob } from "../jobs/runner"
import type { SweepRun } from "./sweep-run"

/** A job that made progress within this time is left to the worker that has it. */
const IDLE_MS = 10_000

/** A sweep with a budget does one batch, and leaves the rest to the job's own events. */
export function resumeJob(run: SweepRun, job: BulkJob): Promise<void> {
  return runJob(run.container, job, () => run.budgetMs === null)
}

/** Goes on with imports that were interrupted, and returns how many. */
export async function resumeImports(run: SweepRun): Promise<number> {
  const { imports, uploads } = loyaltyOf(run.container)
  await uploads.purge(run.now)
  return resume(run, imports, importJob)
}

export function resumeBackfills(run: SweepRun): Promise<number> {
  return resume(run, loyaltyOf(run.container).backfills, backfillJob)
}

async function resume(run: SweepRun, jobs: Jobs<Job>, jobOf: typeof importJob): Promise<number> {
  const ids = await jobs.idleSince(run.budgetMs === null ? null : new Date(Date.now() - IDLE_MS))
  for (const id of ids) {
    await resumeJob(run, jobOf(run.container, id))
  }
  return ids.length
}
