import { createStep, createWorkflow, StepResponse } from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { byKind, type NotificationSettings } from "../../core/notices"
import { loyaltyOf } from "../../medusa/services"
import { parseInput, text } from "../../utils/input"

const name = text(255).trim().min(1)

export const notificationChanges = z
  .strictObject({
    enabled: z.boolean(),
    channels: z.array(name).min(1).max(10),
    kinds: z.strictObject(
      byKind(() => z.strictObject({ enabled: z.boolean(), template: name }).partial().optional())
    ),
  })
  .partial()

export interface UpdateNotificationSettingsInput {
  settings: z.input<typeof notificationChanges>
  actor_id?: string | null
}

const updateSettingsStep = createStep(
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

/** Only the fields sent change, also within `kinds`. */
export const updateNotificationSettingsWorkflow = createWorkflow(
  "update-loyalty-notification-settings",
  (input: UpdateNotificationSettingsInput) => {
    updateSettingsStep(input)
  }
)
