import type { MedusaContainer } from "@medusajs/framework/types"
import { DAY_MS } from "../../core/calendar"
import { customerChanges } from "../../medusa/customers"
import { loyaltyOf } from "../../medusa/services"
import { asBulkWork } from "../../modules/loyalty/shared/outbox"
import { eraseCustomers } from "../accounts/erase-customers"
import { publishBulkEvents, publishEvents } from "../events/publish-events"
import { readEarlierGuestOrders } from "../guests/unearning-orders"
import { sendNotices } from "../notifications/send"
import { awardBirthday, awardSignup } from "../offers/occasions"
import { awardTiers } from "../offers/tier-awards"
import { issueGiftCard } from "../rewards/issue-gift-cards"
import { scanSettled } from "./scan"
import { sweepAudit } from "./sweep-audit"
import { sweepBirthdays, sweepSignups, sweepTierAwards } from "./sweep-awards"
import { payClaim, sweepClaims } from "./sweep-claims"
import { resumeBackfills, resumeImports } from "./sweep-jobs"
import { settleHold, sweepOrders } from "./sweep-orders"
import { BATCH, type ReconcileOrder, type SweepRun } from "./sweep-run"
import {
  followMembers,
  reassignTiers,
  recountTiers,
  reviewDueTiers,
  reviewTier,
} from "./sweep-tiers"

/** The customers that one transaction folds into the summary. */
const SUMMARY_BATCH = 1_000

type Work = (
  container: MedusaContainer,
  id: string,
  reconcileOrder: ReconcileOrder
) => Promise<number>

/** How to process one id, by the kind that its failures are recorded under. */
const WORK: Record<string, Work | undefined> = {
  order: (container, id, reconcileOrder) => reconcileOrder(container, id),
  hold: settleHold,
  tier: reviewTier,
  claim: payClaim,
  voucher: issueGiftCard,
  signup: awardSignup,
  birthday: (container, id) => awardBirthday(container, id),
  tier_reached: awardTiers,
  award: (container, id) => loyaltyOf(container).awards.reclaim(id, new Date()),
  purchase: (container, id) => loyaltyOf(container).purchases.release(id, new Date()),
  account: (container, id) => loyaltyOf(container).expiries.expire(id, new Date()),
}

/**
 * The sweep's tasks, each returning a count. Orders come first, since reconciling one posts its
 * hold. Events come after all work, and the summary and the audit get the time that is left.
 * What can fall due for every member at once, as at a year's end, is bulk work.
 */
export const TASKS = {
  orders_reconciled: sweepOrders,
  holds_settled: (run) =>
    drain(run, "hold", (except) =>
      loyaltyOf(run.container).holds.stale(run.horizon, BATCH, except)
    ),
  points_released: (run) =>
    drain(run, "purchase", (except) =>
      loyaltyOf(run.container).purchases.dueForRelease(run.now, BATCH, except)
    ),
  points_expired: (run) => asBulkWork(() => expirePoints(run)),
  imports_resumed: resumeImports,
  backfills_resumed: resumeBackfills,
  claims_paid: sweepClaims,
  tiers_reassigned: reassignTiers,
  tiers_lapsed: (run) => asBulkWork(() => reviewDueTiers(run, "change")),
  tier_notices: (run) => asBulkWork(() => reviewDueTiers(run, "notice")),
  tiers_recounted: async (run) => (await recountTiers(run)) + (await followMembers(run)),
  signup_awards: sweepSignups,
  birthday_awards: sweepBirthdays,
  tier_awards: async (run) =>
    (await sweepTierAwards(run)) +
    (await drain(run, "tier_reached", (except) =>
      loyaltyOf(run.container).awards.dueForRelease(run.now, BATCH, except)
    )),
  awards_reclaimed: (run) =>
    drain(run, "award", (except) => loyaltyOf(run.container).awards.reclaimable(BATCH, except)),
  gift_cards_issued: (run) =>
    drain(run, "voucher", (except) =>
      loyaltyOf(run.container).vouchers.unissued(run.horizon, BATCH, except)
    ),
  failures_mended: retryFailures,
  expiry_notices: (run) => asBulkWork(() => announceExpiries(run)),
  customers_erased: eraseDeletedCustomers,
  notifications_retried: (run) => run.repeat(() => sendNotices(run.container)),
  events_sent: async (run) =>
    (await run.repeat(() => publishEvents(run.container))) +
    (await run.repeat(() => publishBulkEvents(run.container))),
  guest_orders_read: async (run) =>
    (await readEarlierGuestOrders(run.container, () => run.hasTime)).count,
  customers_summarized: foldSummary,
  accounts_audited: sweepAudit,
} satisfies Record<string, (run: SweepRun) => Promise<number>>

function drain(
  run: SweepRun,
  kind: string,
  due: (except: string[]) => Promise<string[]>
): Promise<number> {
  return run.drain(
    kind,
    due,
    async (id) => (await WORK[kind]?.(run.container, id, run.reconcileOrder)) ?? 0
  )
}

async function retryFailures(run: SweepRun): Promise<number> {
  const dueBy = run.budgetMs === null ? null : run.now
  let mended = 0
  for (const { subject } of await loyaltyOf(run.container).sweepState.failures(dueBy, BATCH)) {
    const [kind, id] = subject.split(/:(.*)/s)
    const work = WORK[kind]
    mended += work
      ? await run.attempt(kind, id, () => work(run.container, id, run.reconcileOrder).then(() => 1))
      : 0
  }
  return mended
}

/** A busy store's queue is never empty, so this stops after a batch that was not full. */
async function foldSummary(run: SweepRun): Promise<number> {
  let count = 0
  let folded: number
  do {
    folded = await loyaltyOf(run.container).summary.fold(SUMMARY_BATCH)
    count += folded
  } while (folded === SUMMARY_BATCH && run.hasTime)
  return count
}

function expirePoints(run: SweepRun): Promise<number> {
  return drain(run, "account", (except) =>
    loyaltyOf(run.container).expiries.due(run.now, BATCH, except)
  )
}

function announceExpiries(run: SweepRun): Promise<number> {
  const { expiries, vouchers, options } = loyaltyOf(run.container)
  const until = new Date(run.now.getTime() + options.expiry_notice_days * DAY_MS)
  return run.repeat(
    async () =>
      (await expiries.announce(until, run.now, BATCH)) +
      (await vouchers.announce(until, run.now, BATCH))
  )
}

function eraseDeletedCustomers(run: SweepRun): Promise<number> {
  const deleted = customerChanges(run.container, "deleted")
  return scanSettled(run, "deleted_customers", deleted, async (changes) => {
    if (changes.length > 0) {
      await eraseCustomers(
        run.container,
        changes.map(({ id }) => id)
      )
    }
    return changes.length
  })
}
