import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import {
  type UpdateNotificationSettingsInput,
  updateSettingsStep,
} from "../steps/update-notification-settings"

/** Only the fields sent change, also within `kinds`. */
export const updateNotificationSettingsWorkflow = createWorkflow(
  "update-loyalty-notification-settings",
  (input: UpdateNotificationSettingsInput) => {
    updateSettingsStep(input)
  }
)
