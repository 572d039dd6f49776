import { MedusaError } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"

// Not strict, since Medusa adds options of its own to those that it hands a plugin's modules.
const schema = z.object({
  /** `"manual"`: the store calls the exported hook handlers, and boots even if no hook can be joined. */
  hooks: z.enum(["auto", "manual"]).default("auto"),
  /** How long the sweep leaves a hold or an order alone, since its checkout may still be running. */
  settle_after_seconds: z.number().min(0).max(86_400).default(300),
  /** How long before points expire `loyalty.points_expiring` is sent. 0 sends none. */
  expiry_notice_days: z.number().int().min(0).max(3_650).default(14),
})

export type LoyaltyOptions = z.input<typeof schema>

export type ResolvedOptions = z.output<typeof schema>

export function resolveOptions(options: unknown): ResolvedOptions {
  const parsed = schema.safeParse(options ?? {})
  if (!parsed.success) {
    throw new MedusaError(
      MedusaError.Types.INVALID_ARGUMENT,
      `medusa-plugin-loyalty has invalid options:\n${z.prettifyError(parsed.error)}`
    )
  }
  return parsed.data
}
