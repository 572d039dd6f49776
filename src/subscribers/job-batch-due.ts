import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { backfillJob } from "../operations/imports/run-backfill"
import { importJob } from "../operations/imports/run-import"
import { BATCH_DUE, type BatchDue, takeTurn } from "../operations/jobs/runner"
import { reassignmentJob } from "../operations/tiers/reassignment"

const JOBS = { import: importJob, backfill: backfillJob, reassignment: reassignmentJob }

export default async function doBatch({
  event: { data },
  container,
}: SubscriberArgs<BatchDue>): Promise<void> {
  await takeTurn(container, JOBS[data.kind](container, data.id), data.turn)
}

export const config: SubscriberConfig = {
  event: BATCH_DUE,
  context: { subscriberId: "loyalty-job-batch-due" },
}
