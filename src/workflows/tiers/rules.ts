import type { MedusaContainer } from "@medusajs/framework/types"
import type { TierRules } from "../../core/tiers/standing"
import { horizon, type Spend } from "../../core/tiers/window"
import { loyaltyOf } from "../../medusa/services"
import type { LadderTier, Snapshot } from "../../modules/tier/types"

/** How many customers are reviewed together. */
export const BATCH = 200

export function rulesOf({ ladder, settings }: Snapshot): TierRules<LadderTier> {
  return { ladder, window: settings }
}

/** By customer, the spend that can still matter. */
export function readSpends(
  container: MedusaContainer,
  { settings }: Snapshot,
  customerIds: string[],
  now: Date
): Promise<Map<string, Spend[]>> {
  return loyaltyOf(container).spending.of(customerIds, horizon(settings, now))
}
