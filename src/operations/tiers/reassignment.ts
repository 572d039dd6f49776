import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { TierEvents } from "../../modules/tier/events"
import { tryTierEffects } from "./apply-effects"
import { reviewCustomers } from "./review"
import { BATCH } from "./rules"

/**
 * Goes on with a reassignment that is due, a batch at a time, and says how many tiers changed.
 * Its place is stored, so it survives a crash, and it starts over when the rules change again.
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

/** The window counts days in the program's time zone. A new one moves everyone's end dates. */
export async function adoptTimeZone(container: MedusaContainer): Promise<void> {
  const { time_zone } = await loyaltyOf(container).programs.current()
  const tiers = tiersOf(container)
  const { settings } = await tiers.snapshot()
  if (settings.window !== "lifetime" && settings.time_zone !== time_zone) {
    await tiers.settings.change({ time_zone }, new Date())
  }
}

/** Has customers reassigned in the background if that is due. Should the event be lost, the sweep does it. */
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
