import { setTimeout as sleep } from "node:timers/promises"
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { TierEvents } from "../../modules/tier/events"
import { BULK_PRIORITY } from "../events/publish-events"
import type { BulkJob } from "../jobs/runner"
import { trySomeTierEffects } from "./apply-effects"
import { reviewCustomers } from "./review"
import { BATCH } from "./rules"

/** After a save has overtaken a batch, more saves are likely, and they would waste the next one. */
const OVERTAKEN_PAUSE_MS = 250

/** The review of every customer. It starts over when the rules change again. */
export function reassignmentJob(container: MedusaContainer): BulkJob & { changed: number } {
  return {
    kind: "reassignment",
    id: "tiers",
    /** How many tiers its batches have changed. */
    changed: 0,
    isDue: async () => (await tiersOf(container).snapshot()).settings.reassign_after !== null,
    async advance() {
      this.changed += await reassignBatch(container)
      return true
    },
  }
}

/** Returns how many tiers changed. */
async function reassignBatch(container: MedusaContainer): Promise<number> {
  const tiers = tiersOf(container)
  const { settings } = await tiers.snapshot()
  if (settings.reassign_after === null) {
    return 0
  }
  const filters: object = { id: { $gt: settings.reassign_after } }
  const customers = await container
    .resolve(Modules.CUSTOMER)
    .listCustomers(filters, { select: ["id"], order: { id: "ASC" }, take: BATCH })
  const ids = customers.map((customer) => customer.id)
  const { revision } = settings
  const reviews = await reviewCustomers(container, ids, { cause: "ladder", revision })
  const postponed = await trySomeTierEffects(container, ids)
  const next = ids.findIndex((id) => postponed.includes(id))
  const last = next > 0 ? ids[next - 1] : ids.length < BATCH ? null : ids[BATCH - 1]
  if (!(await tiers.settings.advanceReassignment(settings, last))) {
    await sleep(OVERTAKEN_PAUSE_MS)
  }
  return reviews.filter((review) => review.change).length
}

/** Copies the program's time zone to the tier settings, since a new zone moves every end date. */
export async function adoptTimeZone(container: MedusaContainer): Promise<void> {
  const { time_zone } = await loyaltyOf(container).programs.current()
  const tiers = tiersOf(container)
  const { settings } = await tiers.snapshot()
  if (settings.window !== "lifetime" && settings.time_zone !== time_zone) {
    await tiers.settings.change({ time_zone }, new Date())
  }
}

/** Has every customer reviewed again, for a change outside the tiers' own rules. */
export async function markReassignmentDue(container: MedusaContainer): Promise<void> {
  const tiers = tiersOf(container)
  if ((await tiers.snapshot()).ladder.length > 0) {
    await tiers.settings.change({}, new Date())
  }
}

/** Starts a due reassignment in the background. If the event is lost, the sweep does the work. */
export async function startReassignment(
  container: MedusaContainer,
  eventGroupId?: string
): Promise<void> {
  await adoptTimeZone(container)
  const { settings } = await tiersOf(container).snapshot()
  if (settings.reassign_after !== null) {
    const event = { name: TierEvents.RULES_CHANGED, data: {}, metadata: { eventGroupId } }
    await container.resolve(Modules.EVENT_BUS).emit(event, { priority: BULK_PRIORITY })
  }
}
