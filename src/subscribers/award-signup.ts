import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CustomerWorkflowEvents } from "@medusajs/framework/utils"
import { awardSignupWorkflow } from "../workflows/offers/workflows/award-signup"

export default async function welcomeCustomer({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  await awardSignupWorkflow(container).run({ input: { customer_id: event.data.id } })
}

export const config: SubscriberConfig = {
  event: CustomerWorkflowEvents.CREATED,
  context: { subscriberId: "loyalty-award-signup" },
}
