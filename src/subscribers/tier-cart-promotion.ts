import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CartWorkflowEvents } from "@medusajs/framework/utils"
import { tiersOf } from "../medusa/services"
import { TierEvents } from "../modules/tier/events"
import { syncTierPromotionWorkflow } from "../workflows/tiers/workflows/sync-tier-promotion"

export default async function keepTierPromotionOnCart({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  const { reserved } = await tiersOf(container).heldTiers.promotionRights(null, new Date())
  if (reserved.length > 0) {
    await syncTierPromotionWorkflow(container).run({ input: { cart_id: event.data.id } })
  }
}

export const config: SubscriberConfig = {
  event: [
    CartWorkflowEvents.CREATED,
    CartWorkflowEvents.UPDATED,
    CartWorkflowEvents.CUSTOMER_UPDATED,
    CartWorkflowEvents.CUSTOMER_TRANSFERRED,
    TierEvents.CART_OUTDATED,
  ],
  context: { subscriberId: "loyalty-tier-cart-promotion" },
}
