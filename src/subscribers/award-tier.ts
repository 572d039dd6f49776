import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { TierEvents } from "../modules/tier/events"
import { awardTiers } from "../operations/offers/tier-awards"

export default async function followTier({
  event,
  container,
}: SubscriberArgs<{ customer_id: string }>): Promise<void> {
  await awardTiers(container, event.data.customer_id)
}

export const config: SubscriberConfig = {
  event: [TierEvents.REACHED, TierEvents.LOST],
  context: { subscriberId: "loyalty-award-tier" },
}
