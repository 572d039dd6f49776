import { createStep } from "@medusajs/framework/workflows-sdk"
import { syncTierPromotion } from "../../../operations/tiers/open-carts"

export interface SyncTierPromotionInput {
  cart_id: string
}

export const syncTierPromotionStep = createStep(
  "sync-loyalty-tier-promotion",
  async ({ cart_id }: SyncTierPromotionInput, { container }) => {
    await syncTierPromotion(container, cart_id)
  }
)
