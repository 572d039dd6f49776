import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { TierSettings } from "../../../core/tiers/window"
import { loyaltyOf, tiersOf } from "../../../medusa/services"
import { settingsChanges } from "../../../operations/tiers/schemas"
import { parseInput } from "../../../utils/input"

export type UpdateTierSettingsInput = Partial<TierSettings> & { actor_id?: string | null }

export const updateTierSettingsStep = createStep(
  "update-loyalty-tier-settings",
  async ({ actor_id = null, ...input }: UpdateTierSettingsInput, { container }) => {
    const { time_zone } = await loyaltyOf(container).programs.current()
    const changes = { ...parseInput(settingsChanges, input), time_zone, actor_id }
    const before = await tiersOf(container).settings.save(changes, new Date())
    const { basis, window, window_days, grace_days } = before
    return new StepResponse(undefined, { basis, window, window_days, grace_days })
  },
  async (before, { container }) => {
    if (before) {
      await tiersOf(container).settings.save(before, new Date())
    }
  }
)
