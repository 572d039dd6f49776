import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { startingSettings, withChanges } from "../../../core/notices"
import { loyaltyOf } from "../../../medusa/services"
import { checkTexts } from "../../../operations/notifications/samples"
import { notificationChanges } from "../../../operations/notifications/schemas"
import { parseInput } from "../../../utils/input"

export interface UpdateNotificationSettingsInput {
  settings: z.input<typeof notificationChanges>
  actor_id?: string | null
}

export const updateNotificationSettingsStep = createStep(
  "update-loyalty-notification-settings",
  async ({ settings, actor_id = null }: UpdateNotificationSettingsInput, { container }) => {
    const changes = parseInput(notificationChanges, settings)
    await checkTexts(container, changes.kinds)
    const before = await loyaltyOf(container).notices.changeSettings(
      (old) => withChanges(old, changes),
      actor_id,
      new Date(),
      startingSettings(changes)
    )
    return new StepResponse(undefined, before)
  },
  async (before, { container }) => {
    await (before && loyaltyOf(container).notices.changeSettings(() => before, null, new Date()))
  }
)
