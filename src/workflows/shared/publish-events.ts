import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { createStep } from "@medusajs/framework/workflows-sdk"
import { LOYALTY_MODULE } from "../../modules/loyalty"
import { LoyaltyEvents } from "../../modules/loyalty/events"
import type { QueuedEvent } from "../../modules/loyalty/outbox"
import { messageOf } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"
import { reindexAccounts } from "./reindex"
import { loyaltyOf } from "./services"

const BATCH = 200

/** A bus that has lost Redis waits for it. The events are safe, so nobody need wait with it. */
const PATIENCE_MS = 2_000

/** Sends a batch of queued events, and says how many. What fails is left for the sweep. */
export async function publishEvents(container: MedusaContainer): Promise<number> {
  const sending = send(container).catch((error: unknown) => {
    const logger = container.resolve(ContainerRegistrationKeys.LOGGER)
    logger.warn(`Loyalty events could not be sent, and will be tried again: ${messageOf(error)}`)
    return 0
  })
  return waitAtMost(PATIENCE_MS, sending, 0)
}

export const publishEventsStep = createStep("publish-loyalty-events", async (_, { container }) => {
  await publishEvents(container)
})

async function send(container: MedusaContainer): Promise<number> {
  const { outbox } = loyaltyOf(container)
  const events = await outbox.claim(BATCH, new Date())
  if (events.length > 0) {
    await reindexAccounts(container, events)
    await linkOpenedAccounts(container, events)
    await container
      .resolve(Modules.EVENT_BUS)
      .emit(events.map(({ name, data }) => ({ name, data })))
    await outbox.confirm(events)
  }
  return events.length
}

/**
 * The link lies outside the ledger's transaction, so it is made as surely as an event is sent.
 * `link.create` would refuse the links of a batch that is tried again, and reads the whole table to
 * find them. An account is one customer's for good, so the link's own module can simply upsert.
 */
async function linkOpenedAccounts(
  container: MedusaContainer,
  events: QueuedEvent[]
): Promise<void> {
  const pairs = events
    .filter((event) => event.name === LoyaltyEvents.ACCOUNT_OPENED)
    .map(({ data }): [string, string] => [data.customer_id, data.account_id])
  if (pairs.length === 0) {
    return
  }
  const links = container
    .resolve(ContainerRegistrationKeys.LINK)
    .getLinkModule(Modules.CUSTOMER, "customer_id", LOYALTY_MODULE, "loyalty_account_id")
  if (!links) {
    throw new Error("The link between customers and loyalty accounts is not loaded.")
  }
  await links.create(pairs)
}
