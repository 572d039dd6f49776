import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { graph } from "../medusa/services"
import { reconcileOrderWorkflow } from "../workflows/purchases/workflows/reconcile-order"

interface PaymentRow {
  payment_collection?: { order?: { id: string } | null } | null
}

export default async function paymentChanged({
  event: { data },
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  const [payment] = await graph<PaymentRow | undefined>(container, {
    entity: "payment",
    fields: ["id", "payment_collection.order.id"],
    filters: { id: data.id },
  })
  const order_id = payment?.payment_collection?.order?.id
  if (order_id) {
    // A provider's webhook can capture while the checkout may still undo its order.
    await reconcileOrderWorkflow(container).run({ input: { order_id, settled_only: true } })
  }
}

export const config: SubscriberConfig = {
  event: ["payment.captured", "payment.refunded"],
  context: { subscriberId: "loyalty-payment-changed" },
}
