import type { MedusaContainer } from "@medusajs/framework/types"
import { PaymentSessionStatus } from "@medusajs/framework/utils"
import { graph } from "../../medusa/services"

interface CartWithSessions {
  payment_collection?: { payment_sessions?: { status: string; created_at: string | Date }[] } | null
}

const ENDED: string[] = [PaymentSessionStatus.ERROR, PaymentSessionStatus.CANCELED]

/**
 * When the payment was started that a new total would cancel, if the cart has one. A pending session
 * counts: that is the status while the shopper is at 3-D Secure or at their bank.
 */
export async function paymentStartedAt(
  container: MedusaContainer,
  cartId: string
): Promise<Date | null> {
  const sessions = "payment_collection.payment_sessions"
  const [cart] = await graph<CartWithSessions | undefined>(container, {
    entity: "cart",
    fields: ["id", `${sessions}.status`, `${sessions}.created_at`],
    filters: { id: cartId },
  })
  const live = cart?.payment_collection?.payment_sessions?.find((it) => !ENDED.includes(it.status))
  return live ? new Date(live.created_at) : null
}
