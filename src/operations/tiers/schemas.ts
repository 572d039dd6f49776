import { z } from "@medusajs/framework/zod"
import { BASES } from "../../core/tiers/basis"
import { TIER_LIMITS } from "../../core/tiers/limits"
import { WINDOWS } from "../../core/tiers/window"
import { amount, currencyCode, id, locale, points, text, timestamp } from "../../utils/input"

const MAX_CURRENCIES = 300

/** The forms of Medusa's tutorial send an empty string for none. */
const optionalId = text(255)
  .transform((value) => value || null)
  .nullable()

// A rule's id is let through, so that a tier's rules can be sent back as they were read.
const rule = z
  .strictObject({ id: id.optional(), currency_code: currencyCode, min_purchase_value: amount })
  .transform(({ id, ...fields }) => fields)

const name = text(255).trim().min(1, "A tier needs a name")

const description = text(5_000).nullable()

export const tierChanges = z
  .strictObject({
    name,
    description,
    translations: z.record(locale, z.strictObject({ name, description }).partial()),
    color: z
      .string()
      .regex(/^#([0-9a-f]{3}){1,2}$/i, "Expected a hex colour, such as #c0a060")
      .nullable(),
    icon_url: text(2_000)
      .pipe(z.url({ protocol: /^https?$/, error: "Expected an http or https URL" }))
      .nullable(),
    promo_id: optionalId,
    customer_group_id: optionalId,
    earn_multiplier: z.number().min(0).max(TIER_LIMITS.earn_multiplier),
    tier_rules: z.array(rule).max(MAX_CURRENCIES),
    min_points: points.nullable(),
    min_orders: z.number().int().min(0).max(TIER_LIMITS.min_orders).nullable(),
  })
  .partial()

export const newTier = tierChanges.extend({ name })

const days = z.number().int().max(TIER_LIMITS.days)

export const settingsChanges = z
  .strictObject({
    basis: z.enum(BASES),
    window: z.enum(WINDOWS),
    window_days: days.min(1).nullable(),
    grace_days: days.min(0),
  })
  .partial()

export const grantBody = z.strictObject({ tier_id: id, expires_at: timestamp.nullish() })
