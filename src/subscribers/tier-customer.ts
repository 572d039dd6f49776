import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CustomerWorkflowEvents } from "@medusajs/framework/utils"
import { tryTierEffects } from "../operations/tiers/apply-effects"
import { reviewCustomers } from "../operations/tiers/review"

/** A new customer gets a tier that starts at zero, and a deleted one gives up theirs. */
export default async function reviewCustomer({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  const reviews = await reviewCustomers(container, [event.data.id], { cause: "joined" })
  if (reviews.length > 0) {
    await tryTierEffects(container, [event.data.id])
  }
}

export const config: SubscriberConfig = {
  event: [CustomerWorkflowEvents.CREATED, CustomerWorkflowEvents.DELETED],
  context: { subscriberId: "loyalty-tier-customer" },
}
