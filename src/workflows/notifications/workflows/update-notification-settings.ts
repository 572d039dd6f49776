import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import {
  type UpdateNotificationSettingsInput,
  updateNotificationSettingsStep,
} from "../steps/update-notification-settings"

/** Only the fields sent change, also within `kinds`. */
export const updateNotificationSettingsWorkflow = createWorkflow(
  "update-loyalty-notification-settings",
  (input: UpdateNotificationSettingsInput) => {
    updateNotificationSettingsStep(input)
  }
)
