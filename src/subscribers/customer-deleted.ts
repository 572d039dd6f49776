import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { eraseCustomersWorkflow } from "../workflows/accounts/workflows/erase-customers"

export default async function customerDeleted({
  event: { data },
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  await eraseCustomersWorkflow(container).run({ input: { customer_ids: [data.id] } })
}

export const config: SubscriberConfig = {
  event: "customer.deleted",
  context: { subscriberId: "loyalty-customer-deleted" },
}
