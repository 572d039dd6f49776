import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { LoyaltyEvents } from "../modules/loyalty/shared/events"
import { TierEvents } from "../modules/tier/events"
import type { NoticeEvent } from "../operations/notifications/notices"
import { notify } from "../operations/notifications/send"

export default async function notifyCustomer({ event, container }: SubscriberArgs): Promise<void> {
  await notify(container, event as NoticeEvent)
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
