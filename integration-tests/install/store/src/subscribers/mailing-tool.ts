import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { LoyaltyEvents, TierEvents } from "medusa-plugin-loyalty/workflows"

export default async function updateContact({
  event,
  container,
}: SubscriberArgs<{ customer_id: string }>): Promise<void> {
  const url = process.env.MAILING_TOOL_URL
  // An event can come twice or late, so send what is true now rather than its payload.
  const { data } = await container.resolve("query").graph({
    entity: "customer",
    fields: ["email", "loyalty_account.balance", "tier.name"],
    filters: { id: event.data.customer_id },
  })
  if (!url || data.length === 0) return

  const [{ email, loyalty_account, tier }] = data
  const response = await fetch(`${url}/contacts`, {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({
      email,
      points: loyalty_account?.balance ?? 0,
      tier: tier?.name ?? null,
    }),
  })
  if (!response.ok) throw new Error(`The mailing tool answered ${response.status}.`)
}

export const config: SubscriberConfig = {
  event: [LoyaltyEvents.BALANCE_CHANGED, TierEvents.REACHED, TierEvents.LOST],
}
