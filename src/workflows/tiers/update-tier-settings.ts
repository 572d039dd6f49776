import type { MedusaContainer } from "@medusajs/framework/types"
import { createStep, createWorkflow, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { TierSettings } from "../../core/tiers/window"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { parseInput } from "../../utils/input"
import { startReassignmentStep } from "./rules-changed"
import { settingsChanges } from "./schemas"

export type UpdateTierSettingsInput = Partial<TierSettings> & { actor_id?: string | null }

export async function readTierSettings(
  container: MedusaContainer
): Promise<TierSettings & { reassigning: boolean }> {
  const { settings } = await tiersOf(container).snapshot()
  const { window, window_days, grace_days, reassign_after } = settings
  return { window, window_days, grace_days, reassigning: reassign_after !== null }
}

const updateTierSettingsStep = createStep(
  "update-loyalty-tier-settings",
  async ({ actor_id = null, ...input }: UpdateTierSettingsInput, { container }) => {
    const { time_zone } = await loyaltyOf(container).programs.current()
    const changes = { ...parseInput(settingsChanges, input), time_zone, actor_id }
    const before = await tiersOf(container).settings.change(changes, new Date())
    const { window, window_days, grace_days } = before
    return new StepResponse(undefined, { window, window_days, grace_days })
  },
  async (before, { container }) => {
    if (before) {
      await tiersOf(container).settings.change(before, new Date())
    }
  }
)

/** Changes the window or the days of grace. Customers are reassigned in the background. */
export const updateTierSettingsWorkflow = createWorkflow(
  "update-loyalty-tier-settings",
  (input: UpdateTierSettingsInput) => {
    updateTierSettingsStep(input)
    startReassignmentStep()
  }
)
