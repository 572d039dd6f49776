// A bulk job does one batch for each event, and then sends the event for the next. That event has
// the lowest priority, so a worker first takes whatever else has come meanwhile.
import { setTimeout as sleep } from "node:timers/promises"
import type { MedusaContainer } from "@medusajs/framework/types"
import { loggerOf, loyaltyOf } from "../../medusa/services"
import { LEASE_MS } from "../../modules/loyalty/runners"
import { asBulkWork } from "../../modules/loyalty/shared/outbox"
import { messageOf } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"
import { emitNow, PATIENCE_MS, publishBulkEvents } from "../events/publish-events"

export const BATCH_DUE = "loyalty.job_batch_due"

/** Small jobs are done within the request that starts them. */
const REQUEST_MS = 3_000

const BUSY_PAUSE_MS = 50

/** Work whose progress is in the database, so that any process can do its next batch. */
export interface BulkJob {
  kind: "import" | "backfill" | "reassignment"
  id: string
  isDue(): Promise<boolean>
  /** Does the next batch, if one is due. Returns false to leave the job for the sweep to try again. */
  advance(): Promise<boolean>
}

/** The data of `BATCH_DUE`. */
export interface BatchDue extends Pick<BulkJob, "kind" | "id"> {
  turn: number
}

/** Has a job go on in the background. However often it is called, the job has one runner. */
export async function requestBatch(container: MedusaContainer, job: BulkJob): Promise<void> {
  const { runners } = loyaltyOf(container)
  if (!(await job.isDue())) {
    return runners.forget(keyOf(job))
  }
  // A runner that is in a batch comes here itself, once it has released the job.
  const turn = await runners.nextTurn(keyOf(job), new Date())
  if (turn !== null) {
    const data: BatchDue = { kind: job.kind, id: job.id, turn }
    const sending = asBulkWork(() => emitNow(container, [{ name: BATCH_DUE, data }])).catch(
      (error: unknown) => {
        loggerOf(container).warn(`The sweep will continue ${keyOf(job)}: ${messageOf(error)}`)
      }
    )
    await waitAtMost(PATIENCE_MS, sending, undefined)
  }
}

/** Does the batch that an event asks for, unless it has been done, and asks for the next. */
export async function takeTurn(
  container: MedusaContainer,
  job: BulkJob,
  turn: number
): Promise<void> {
  if ((await runBatch(container, job, turn)) === "done") {
    await requestBatch(container, job)
  }
}

/**
 * Works on a job in this process until it ends, fails or runs out of time, and leaves the rest to
 * the background. It tries at least one batch.
 */
export async function runJob(
  container: MedusaContainer,
  job: BulkJob,
  hasTime: () => boolean = () => true
): Promise<void> {
  while (await job.isDue()) {
    const outcome = await runBatch(container, job, null)
    if (outcome === "failed") {
      return
    }
    if (!hasTime()) {
      break
    }
    if (outcome === "taken") {
      await sleep(BUSY_PAUSE_MS)
    }
  }
  await requestBatch(container, job)
}

/** Works on a job for as long as a request can wait. */
export function runJobBriefly(container: MedusaContainer, job: BulkJob): Promise<void> {
  const end = performance.now() + REQUEST_MS
  const working = runJob(container, job, () => performance.now() < end)
  return waitAtMost(REQUEST_MS, working, undefined)
}

async function runBatch(
  container: MedusaContainer,
  job: BulkJob,
  turn: number | null
): Promise<"done" | "failed" | "taken"> {
  const { runners } = loyaltyOf(container)
  const lease = await runners.take(keyOf(job), turn, new Date())
  if (lease === undefined) {
    return "taken"
  }
  const renewal = setInterval(() => {
    // If the database is down, the batch fails and says so.
    runners.renew(keyOf(job), lease, new Date()).catch(() => undefined)
  }, LEASE_MS / 3)
  try {
    // A batch's events are sent during the next, so that Node and PostgreSQL work at the same time.
    const [isDone] = await Promise.all([asBulkWork(() => job.advance()), sendEvents(container)])
    if (!isDone || !(await job.isDue())) {
      await sendEvents(container)
    }
    return isDone ? "done" : "failed"
  } finally {
    clearInterval(renewal)
    await runners.release(keyOf(job), lease)
  }
}

async function sendEvents(container: MedusaContainer): Promise<void> {
  while ((await publishBulkEvents(container)) > 0);
}

function keyOf({ kind, id }: BulkJob): string {
  return `${kind}:${id}`
}
