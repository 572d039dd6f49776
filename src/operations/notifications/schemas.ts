import { z } from "@medusajs/framework/zod"
import { byKind } from "../../core/notices"
import { text } from "../../utils/input"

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
