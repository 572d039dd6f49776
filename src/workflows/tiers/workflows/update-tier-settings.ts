import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { startReassignmentStep } from "../steps/start-reassignment"
import { type UpdateTierSettingsInput, updateTierSettingsStep } from "../steps/update-tier-settings"

/** Changes the basis, the window or the days of grace. Customers are reassigned in the background. */
export const updateTierSettingsWorkflow = createWorkflow(
  "update-loyalty-tier-settings",
  (input: UpdateTierSettingsInput) => {
    updateTierSettingsStep(input)
    startReassignmentStep()
  }
)
