import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createStep } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { TierEvents } from "../../modules/tier/events"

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

/** The reassignment starts once the whole workflow has succeeded. */
export const startReassignmentStep = createStep(
  "start-loyalty-tier-reassignment",
  (_, { container, eventGroupId }) => startReassignment(container, eventGroupId)
)
