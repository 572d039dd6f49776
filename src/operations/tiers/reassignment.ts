import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { TierEvents } from "../../modules/tier/events"
import { tryTierEffects } from "./apply-effects"
import { reviewCustomers } from "./review"
import { BATCH } from "./rules"

/**
 * Continues a due reassignment, a batch at a time, and returns how many tiers changed. Its position
 * is stored, so it survives a crash. It starts over when the rules change again.
 */
export async function continueReassignment(
  container: MedusaContainer,
  hasTime = (): boolean => true
): Promise<number> {
  const tiers = tiersOf(container)
  let changed = 0
  do {
    const { settings } = await tiers.snapshot()
    if (settings.reassign_after === null) {
      break
    }
    const filters: object = { id: { $gt: settings.reassign_after } }
    const customers = await container
      .resolve(Modules.CUSTOMER)
      .listCustomers(filters, { select: ["id"], order: { id: "ASC" }, take: BATCH })
    const ids = customers.map((customer) => customer.id)
    const reviews = await reviewCustomers(container, ids, { cause: "ladder" })
    await tryTierEffects(container, ids)
    changed += reviews.filter((review) => review.change).length
    await tiers.settings.advanceReassignment(settings, ids.length < BATCH ? null : ids[BATCH - 1])
  } while (hasTime())
  return changed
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
    await container.resolve(Modules.EVENT_BUS).emit(event)
  }
}
