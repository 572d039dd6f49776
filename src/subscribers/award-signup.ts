import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CustomerWorkflowEvents } from "@medusajs/framework/utils"
import { loyaltyOf } from "../medusa/services"
import { notifyCustomerWorkflow } from "../workflows/notifications/workflows/notify-customer"
import { awardSignupWorkflow } from "../workflows/offers/workflows/award-signup"

export default async function welcomeCustomer({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  const data = { customer_id: event.data.id }
  await awardSignupWorkflow(container).run({ input: data })
  // After the award, so that the welcome email can show it.
  if ((await loyaltyOf(container).notices.settings()).enabled_at) {
    await notifyCustomerWorkflow(container).run({
      input: { event: { name: "customer.created", data } },
    })
  }
}

export const config: SubscriberConfig = {
  event: CustomerWorkflowEvents.CREATED,
  context: { subscriberId: "loyalty-award-signup" },
}
