import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { CART_BARRED } from "../modules/loyalty/shared/events"
import { refreshCartPricesWorkflow } from "../workflows/cart/workflows/refresh-prices"

export default async function repriceBarredCart({
  event,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  await refreshCartPricesWorkflow(container).run({ input: { cart_id: event.data.id } })
}

export const config: SubscriberConfig = {
  event: CART_BARRED,
  context: { subscriberId: "loyalty-cart-barred" },
}
