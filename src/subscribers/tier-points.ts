import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { tiersOf } from "../medusa/services"
import { type LoyaltyEventData, LoyaltyEvents } from "../modules/loyalty/shared/events"
import { assignTiersWorkflow } from "../workflows/tiers/workflows/assign-tiers"

/** A buyer is reviewed with their purchase. Tiers by points also move with awards, such as a referrer's. */
export default async function countAwardedPoints({
  event: { data },
  container,
}: SubscriberArgs<LoyaltyEventData["loyalty.balance_changed"]>): Promise<void> {
  const isAward = ["earn", "reverse"].includes(data.type) && !data.purchase_id
  if (isAward && (await tiersOf(container).snapshot()).settings.basis === "points") {
    await assignTiersWorkflow(container).run({ input: { customer_ids: [data.customer_id] } })
  }
}

export const config: SubscriberConfig = {
  event: LoyaltyEvents.BALANCE_CHANGED,
  context: { subscriberId: "loyalty-tier-points" },
}
