import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CART_BARRED } from "../modules/loyalty/shared/events"
import { refreshPrices } from "../operations/tiers/open-carts"

export default async function repriceBarredCart({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  await refreshPrices(container, event.data.id)
}

export const config: SubscriberConfig = {
  event: CART_BARRED,
  context: { subscriberId: "loyalty-cart-barred" },
}
