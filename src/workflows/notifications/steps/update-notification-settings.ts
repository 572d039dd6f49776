import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { byKind, type NotificationSettings } from "../../../core/notices"
import { loyaltyOf } from "../../../medusa/services"
import { notificationChanges } from "../../../operations/notifications/schemas"
import { parseInput } from "../../../utils/input"

export interface UpdateNotificationSettingsInput {
  settings: z.input<typeof notificationChanges>
  actor_id?: string | null
}

export const updateNotificationSettingsStep = createStep(
  "update-loyalty-notification-settings",
  async ({ settings, actor_id = null }: UpdateNotificationSettingsInput, { container }) => {
    const { enabled, channels, kinds } = parseInput(notificationChanges, settings)
    const change = (old: NotificationSettings): NotificationSettings => ({
      enabled: enabled ?? old.enabled,
      channels: [...new Set(channels ?? old.channels)],
      kinds: byKind((kind) => ({ ...old.kinds[kind], ...kinds?.[kind] })),
    })
    const before = await loyaltyOf(container).notices.changeSettings(change, actor_id, new Date())
    return new StepResponse(undefined, before)
  },
  async (before, { container }) => {
    await (before && loyaltyOf(container).notices.changeSettings(() => before, null, new Date()))
  }
)
