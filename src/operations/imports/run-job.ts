import type { MedusaContainer } from "@medusajs/framework/types"
import { loggerOf } from "../../medusa/services"
import type { Job, Jobs } from "../../modules/loyalty/imports/jobs"
import { messageOf } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"
import { publishEvents } from "../events/publish-events"

/** Small jobs are done within the request that starts them. */
const PATIENCE_MS = 3_000

/** Does a running job's next batch. */
export type Advance<Row> = (job: Row) => Promise<void>

/**
 * Works on a job until it ends, fails or runs out of time. Its progress is in the database, so the
 * sweep can continue it in any process.
 */
export async function runJob<Row extends Job>(
  container: MedusaContainer,
  jobs: Jobs<Row>,
  id: string,
  advance: Advance<Row>,
  hasTime: () => boolean = () => true
): Promise<void> {
  try {
    do {
      const job = await jobs.get(id)
      if (job.status !== "running") {
        return
      }
      await advance(job)
      // Left to pile up, a job's events would hold back those of the store's checkouts.
      while ((await publishEvents(container)) > 0);
    } while (hasTime())
  } catch (error) {
    loggerOf(container).error(`The loyalty job ${id} was interrupted: ${messageOf(error)}`)
    // If the database is down, the failure cannot be recorded either, and the job stays running.
    await jobs.noteFailure(id, messageOf(error).slice(-1_000)).catch(() => undefined)
  }
}

/** Waits a little for work that then goes on in the background. */
export function waitBriefly(working: Promise<void>): Promise<void> {
  return waitAtMost(PATIENCE_MS, working, undefined)
}
