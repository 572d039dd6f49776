import type { MedusaContainer } from "@medusajs/framework/types"
import { loggerOf } from "../../medusa/services"
import type { Job, Jobs } from "../../modules/loyalty/imports/jobs"
import { messageOf } from "../../utils/errors"
import type { BulkJob } from "../jobs/runner"

/** An import or a backfill as a bulk job. Its record says whether it runs, and keeps its failures. */
export function storedJob<Row extends Job>(
  container: MedusaContainer,
  jobs: Jobs<Row>,
  { kind, id }: Pick<BulkJob, "kind" | "id">,
  doBatch: (job: Row) => Promise<void>
): BulkJob {
  return {
    kind,
    id,
    isDue: () => jobs.isRunning(id),
    async advance() {
      try {
        const job = await jobs.get(id)
        if (job.status === "running") {
          await doBatch(job)
        }
        return true
      } catch (error) {
        loggerOf(container).error(`The loyalty job ${id} was interrupted: ${messageOf(error)}`)
        // If the database is down, the failure cannot be recorded either, and the job stays running.
        await jobs.noteFailure(id, messageOf(error).slice(-1_000)).catch(() => undefined)
        return false
      }
    },
  }
}
