import type { MedusaContainer } from "@medusajs/framework/types"
import { withoutThreshold } from "../../core/tiers/basis"
import type { TierRules } from "../../core/tiers/entitlements"
import { horizon, type Spend, type TierSettings } from "../../core/tiers/window"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { LadderTier, Snapshot } from "../../modules/tier/types"
import type { TierName } from "../../wire/tiers"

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
  return loyaltyOf(container).spending.of(customerIds, horizon(settings, now), [], settings.basis)
}

export interface TierSettingsView extends TierSettings {
  reassigning: boolean
  /** The tiers that have a threshold for another basis only, so that only staff can give them. */
  tiers_without_threshold: TierName[]
}

export async function readTierSettings(container: MedusaContainer): Promise<TierSettingsView> {
  const { ladder, settings } = await tiersOf(container).snapshot()
  const { basis, window, window_days, grace_days, reassign_after } = settings
  return {
    basis,
    window,
    window_days,
    grace_days,
    reassigning: reassign_after !== null,
    tiers_without_threshold: withoutThreshold(ladder, basis).map(({ id, name }) => ({ id, name })),
  }
}
