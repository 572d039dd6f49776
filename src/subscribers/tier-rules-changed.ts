import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { TierEvents } from "../modules/tier/events"
import { requestBatch } from "../operations/jobs/runner"
import { reassignmentJob } from "../operations/tiers/reassignment"

export default async function reassignCustomers({ container }: SubscriberArgs): Promise<void> {
  await requestBatch(container, reassignmentJob(container))
}

export const config: SubscriberConfig = {
  event: TierEvents.RULES_CHANGED,
  context: { subscriberId: "loyalty-tier-rules-changed" },
}
