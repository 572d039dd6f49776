import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { loyaltyOf } from "../medusa/services"
import { LoyaltyEvents } from "../modules/loyalty/shared/events"
import { TierEvents } from "../modules/tier/events"
import { draftsOf, type NoticeEvent } from "../operations/notifications/notices"
import { notifyCustomerWorkflow } from "../workflows/notifications/workflows/notify-customer"

export default async function notifyCustomer({ event, container }: SubscriberArgs): Promise<void> {
  const notice = { name: event.name, data: event.data } as NoticeEvent
  // An import sends an event for each row, and most need no workflow.
  if (draftsOf(notice).length > 0 && (await loyaltyOf(container).notices.settings()).enabled_at) {
    await notifyCustomerWorkflow(container).run({ input: { event: notice } })
  }
}

export const config: SubscriberConfig = {
  event: [
    LoyaltyEvents.BALANCE_CHANGED,
    LoyaltyEvents.POINTS_EXPIRING,
    LoyaltyEvents.VOUCHER_ISSUED,
    LoyaltyEvents.VOUCHER_EXPIRING,
    TierEvents.REACHED,
    TierEvents.LAPSING,
  ],
  context: { subscriberId: "loyalty-notify-customer" },
}
