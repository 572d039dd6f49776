import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { TierEvents } from "../modules/tier/events"
import { awardTiersWorkflow } from "../workflows/offers/workflows/award-tiers"

export default async function followTier({
  event,
  container,
}: SubscriberArgs<{ customer_id: string }>): Promise<void> {
  await awardTiersWorkflow(container).run({ input: { customer_id: event.data.customer_id } })
}

export const config: SubscriberConfig = {
  event: [TierEvents.REACHED, TierEvents.LOST],
  context: { subscriberId: "loyalty-award-tier" },
}
