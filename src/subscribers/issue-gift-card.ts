import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { hasGiftCardPlugin } from "../medusa/cart/gift-cards"
import { type LoyaltyEventData, LoyaltyEvents } from "../modules/loyalty/shared/events"
import { issueGiftCardWorkflow } from "../workflows/rewards/workflows/issue-gift-card"

/** Only for offers: a voucher that is bought or granted gets its card within that request. */
export default async function issueAwardedGiftCard({
  event: { data },
  container,
}: SubscriberArgs<LoyaltyEventData["loyalty.voucher_issued"]>): Promise<void> {
  if (data.source === "offer" && hasGiftCardPlugin(container)) {
    await issueGiftCardWorkflow(container).run({ input: { voucher_id: data.voucher_id } })
  }
}

export const config: SubscriberConfig = {
  event: LoyaltyEvents.VOUCHER_ISSUED,
  context: { subscriberId: "loyalty-issue-gift-card" },
}
