import { loyaltyOf } from "../../medusa/services"
import type { Job, Jobs } from "../../modules/loyalty/imports/jobs"
import { continueBackfill } from "../imports/run-backfill"
import { continueImport } from "../imports/run-import"
import type { SweepRun } from "./sweep-run"

/** A job that made progress within this time is left to the worker that has it. */
const IDLE_MS = 10_000

/** Goes on with imports that were interrupted, and returns how many. */
export async function resumeImports(run: SweepRun): Promise<number> {
  const { imports, uploads } = loyaltyOf(run.container)
  await uploads.purge(run.now)
  return resume(run, imports, continueImport)
}

export function resumeBackfills(run: SweepRun): Promise<number> {
  return resume(run, loyaltyOf(run.container).backfills, continueBackfill)
}

async function resume(
  run: SweepRun,
  jobs: Jobs<Job>,
  goOn: typeof continueImport
): Promise<number> {
  const ids = await jobs.idleSince(run.budgetMs === null ? null : new Date(Date.now() - IDLE_MS))
  for (const id of ids) {
    await goOn(run.container, id, () => run.hasTime)
  }
  return ids.length
}
