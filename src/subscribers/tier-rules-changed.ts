import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { TierEvents } from "../modules/tier/events"
import { continueReassignmentWorkflow } from "../workflows/tiers/workflows/continue-reassignment"

export default async function reassignCustomers({ container }: SubscriberArgs): Promise<void> {
  await continueReassignmentWorkflow(container).run()
}

export const config: SubscriberConfig = {
  event: TierEvents.RULES_CHANGED,
  context: { subscriberId: "loyalty-tier-rules-changed" },
}
