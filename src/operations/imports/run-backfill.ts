import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { DEFAULT_SETTINGS } from "../../core/program"
import { horizon } from "../../core/tiers/window"
import { ordersBetween } from "../../medusa/orders/past-orders"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { BackfillRecord, OrderOutcome } from "../../modules/loyalty/imports/backfills"
import { untilFresh } from "../../modules/loyalty/purchases/records"
import { messageOf } from "../../utils/errors"
import type { BulkJob } from "../jobs/runner"
import { reconcile } from "../purchases/reconcile"
import { startReassignment } from "../tiers/reassignment"
import { storedJob } from "./stored-job"

/** A batch ends at either limit, since an order takes longer the more has happened to it. */
const BATCH = { orders: 20, ms: 200 }

export function backfillJob(container: MedusaContainer, id: string): BulkJob {
  const { backfills } = loyaltyOf(container)
  return storedJob(container, backfills, { kind: "backfill", id }, (job) => advance(container, job))
}

/**
 * Records a batch of orders, newest first, since expiry by inactivity depends on the latest order.
 */
async function advance(container: MedusaContainer, job: BackfillRecord): Promise<void> {
  const { backfills } = loyaltyOf(container)
  const end = performance.now() + BATCH.ms
  let last = job.last_order_id
  const orders = await container
    .resolve(Modules.ORDER)
    .listOrders(
      { ...ordersBetween(job.since, job.created_at), ...(last && { id: { $lt: last } }) } as object,
      { select: ["id", "created_at"], order: { id: "DESC" }, take: BATCH.orders }
    )
  if (orders.length === 0) {
    return finish(container, job)
  }
  for (const { id, created_at } of orders) {
    const outcome = await record(container, job, id, new Date(created_at)).catch(
      (error: unknown) => ({ order_id: id, problem: messageOf(error).slice(-1_000) })
    )
    const isFirst = await backfills.advance(job.id, last, outcome, new Date())
    if (!isFirst || performance.now() > end) {
      return
    }
    last = id
  }
}

async function record(
  container: MedusaContainer,
  { award_points, program, created_at }: BackfillRecord,
  order_id: string,
  placedAt: Date
): Promise<OrderOutcome> {
  const { purchases, programs } = loyaltyOf(container)
  const known = await purchases.findByOrder(order_id)
  const ofItsDay = await programs.at(known?.occurred_at ?? placedAt)
  const missed = !ofItsDay?.enabled
  if (known && !(award_points && missed && known.terms.earn_rate === 0)) {
    return { order_id }
  }
  // An order from before the install cannot still be in its checkout, so it need not wait.
  const input = { order_id, settled_only: ofItsDay !== null }
  // A backfill that an earlier release started lacks the newer settings.
  const backfilled = missed
    ? { ...DEFAULT_SETTINGS, ...program, rules_at: created_at.toISOString() }
    : undefined
  const { recorded, points } = await untilFresh(() => reconcile(container, input, { backfilled }))
  return { order_id, recorded, points }
}

/**
 * Finishes a backfill. Inherited tiers end only if it counted the whole window without a problem.
 */
async function finish(
  container: MedusaContainer,
  { id, since, problem_count }: BackfillRecord
): Promise<void> {
  const { settings } = await tiersOf(container).snapshot()
  const now = new Date()
  const needed = horizon(settings, now)
  const reachesBack = since === null || (needed !== null && since <= needed)
  const isCounted = reachesBack && problem_count === 0
  await tiersOf(container).settings.change(isCounted ? { spend_counted_at: now } : {}, now)
  await startReassignment(container)
  await loyaltyOf(container).backfills.finish(id, new Date())
}
