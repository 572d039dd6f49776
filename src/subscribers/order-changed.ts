import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { ORDER_CREDITED, ORDER_TRANSFERRED } from "../medusa/orders/events"
import { reconcileOrderWorkflow } from "../workflows/purchases/workflows/reconcile-order"

export default async function orderChanged({
  event: { name, data },
  container,
}: SubscriberArgs<{ id: string; order_id?: string }>): Promise<void> {
  await reconcileOrderWorkflow(container).run({
    input: { order_id: data.order_id ?? data.id, placed: name === "order.placed" },
  })
}

export const config: SubscriberConfig = {
  event: [
    "order.placed",
    "order.canceled",
    "order.return_received",
    "order.claim_created",
    "order.exchange_created",
    "order-edit.confirmed",
    ORDER_TRANSFERRED,
    ORDER_CREDITED,
  ],
  context: { subscriberId: "loyalty-order-changed" },
}
