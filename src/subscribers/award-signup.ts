import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CustomerWorkflowEvents } from "@medusajs/framework/utils"
import { awardSignup } from "../operations/offers/occasions"

export default async function welcomeCustomer({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  await awardSignup(container, event.data.id)
}

export const config: SubscriberConfig = {
  event: CustomerWorkflowEvents.CREATED,
  context: { subscriberId: "loyalty-award-signup" },
}
