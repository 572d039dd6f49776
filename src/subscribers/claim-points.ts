import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CustomerWorkflowEvents } from "@medusajs/framework/utils"
import { findClaim } from "../operations/guests/claims"
import { claimPointsWorkflow } from "../workflows/accounts/workflows/claim-points"

/** A store that requires verification has the address verified before the customer is made. */
export default async function claimPoints({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  if ((await findClaim(container, event.data.id))?.proven) {
    await claimPointsWorkflow(container).run({ input: { customer_id: event.data.id } })
  }
}

export const config: SubscriberConfig = {
  event: [CustomerWorkflowEvents.CREATED, CustomerWorkflowEvents.UPDATED],
  context: { subscriberId: "loyalty-claim-points" },
}
