import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type SyncTierPromotionInput, syncTierPromotionStep } from "../steps/sync-tier-promotion"

/** Gives a cart its customer's tier promotion, and takes off any other tier's. */
export const syncTierPromotionWorkflow = createWorkflow(
  "sync-loyalty-tier-promotion",
  (input: SyncTierPromotionInput) => {
    syncTierPromotionStep(input)
  }
)
