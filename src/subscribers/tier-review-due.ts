import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { TierEvents } from "../modules/tier/events"
import { assignTiersWorkflow } from "../workflows/tiers/workflows/assign-tiers"

export default async function reviewTiers({
  event,
  container,
}: SubscriberArgs<{ customer_ids: string[] }>): Promise<void> {
  await assignTiersWorkflow(container).run({ input: event.data })
}

export const config: SubscriberConfig = {
  event: TierEvents.REVIEW_DUE,
  context: { subscriberId: "loyalty-tier-review-due" },
}
