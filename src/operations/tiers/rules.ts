import type { MedusaContainer } from "@medusajs/framework/types"
import type { TierRules } from "../../core/tiers/entitlements"
import { horizon, type Spend, type TierSettings } from "../../core/tiers/window"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { LadderTier, Snapshot } from "../../modules/tier/types"

/** How many customers are reviewed together. */
export const BATCH = 200

export function rulesOf({ ladder, settings }: Snapshot): TierRules<LadderTier> {
  return { ladder, window: settings }
}

/** By customer, the spend that can still affect a tier. */
export function readSpends(
  container: MedusaContainer,
  { settings }: Snapshot,
  customerIds: string[],
  now: Date
): Promise<Map<string, Spend[]>> {
  return loyaltyOf(container).spending.of(customerIds, horizon(settings, now))
}

export async function readTierSettings(
  container: MedusaContainer
): Promise<TierSettings & { reassigning: boolean }> {
  const { settings } = await tiersOf(container).snapshot()
  const { window, window_days, grace_days, reassign_after } = settings
  return { window, window_days, grace_days, reassigning: reassign_after !== null }
}
