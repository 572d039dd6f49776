import type { MedusaContainer } from "@medusajs/framework/types"
import { EventPriority, Modules } from "@medusajs/framework/utils"
import { reindexAccounts } from "../../medusa/internals/index-events"
import { linkOpenedAccounts } from "../../medusa/internals/link-accounts"
import { loggerOf, loyaltyOf } from "../../medusa/services"
import type { LoyaltyEvent } from "../../modules/loyalty/shared/events"
import {
  asBulkWork,
  eventSource,
  isBulkWork,
  type NamedEvent,
} from "../../modules/loyalty/shared/outbox"
import { messageOf } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"

const BATCH = 200

/**
 * The event bus blocks while Redis is down. Events are safe in the outbox, so callers need not
 * wait.
 */
export const PATIENCE_MS = 2_000

/**
 * For the events of bulk work. Medusa's internal events, such as those for the index, have the same
 * priority, and any higher one would hold them back until the job had ended.
 */
export const BULK_PRIORITY = EventPriority.LOWEST

/** Sends a batch of queued events, and returns how many. What fails is left for the sweep. */
export function publishEvents(container: MedusaContainer): Promise<number> {
  // These are not a bulk job's events, even if it is a bulk job that sends them.
  return patiently(container, isBulkWork() ? eventSource.exit(send, container) : send(container))
}

/** As `publishEvents`, for the events of bulk jobs. */
export function publishBulkEvents(container: MedusaContainer): Promise<number> {
  return patiently(
    container,
    asBulkWork(() => sendBulk(container))
  )
}

function patiently(container: MedusaContainer, work: Promise<number>): Promise<number> {
  const sending = work.catch((error: unknown) => {
    loggerOf(container).warn(
      `Loyalty events could not be sent, and will be tried again: ${messageOf(error)}`
    )
    return 0
  })
  return waitAtMost(PATIENCE_MS, sending, 0)
}

async function send(container: MedusaContainer): Promise<number> {
  const { outbox } = loyaltyOf(container)
  const events = await outbox.claim(BATCH, new Date())
  if (events.length > 0) {
    await followAccounts(container, events)
    await emitNow(container, events)
    await outbox.confirm(events)
  }
  return events.length
}

async function sendBulk(container: MedusaContainer): Promise<number> {
  const { bulkOutbox } = loyaltyOf(container)
  const rows = await bulkOutbox.claim(new Date())
  const events = rows.flatMap((row) => row.events)
  if (rows.length > 0) {
    await followAccounts(container, events)
    await emitNow(container, events)
    await bulkOutbox.confirm(rows)
  }
  return events.length
}

/** Brings the index and the links up to date with the accounts that some events are about. */
export async function followAccounts(
  container: MedusaContainer,
  events: readonly LoyaltyEvent[]
): Promise<void> {
  await reindexAccounts(container, events)
  await linkOpenedAccounts(container, events)
}

/** The local bus runs subscribers in its caller's context, and their events are not this step's. */
export function emitNow(container: MedusaContainer, events: readonly NamedEvent[]): Promise<void> {
  const messages = events.map(({ name, data }) => ({ name, data }))
  // Medusa logs a line for each event that is not `internal`.
  const options = isBulkWork() ? { priority: BULK_PRIORITY, internal: true } : {}
  return eventSource.exit(() => container.resolve(Modules.EVENT_BUS).emit(messages, options))
}
