import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CustomerWorkflowEvents } from "@medusajs/framework/utils"
import { reviewCustomerWorkflow } from "../workflows/tiers/workflows/review-customer"

export default async function reviewCustomer({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  await reviewCustomerWorkflow(container).run({ input: { customer_id: event.data.id } })
}

export const config: SubscriberConfig = {
  event: [CustomerWorkflowEvents.CREATED, CustomerWorkflowEvents.DELETED],
  context: { subscriberId: "loyalty-tier-customer" },
}
