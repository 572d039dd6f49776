import { z } from "zod"
import { TIER_LIMITS } from "../../../core/tiers/limits"
import type { NewTier } from "../../../modules/tier/types"
import type { Tier } from "../../api/tiers"
import { numberText } from "../../lib/forms"
import type { Translate } from "../../lib/text"

/** A tier as its form holds it: all text, and empty for none. */
export interface TierValues {
  name: string
  description: string
  color: string
  icon_url: string
  earn_multiplier: string
  promo_id: string
  customer_group_id: string
  /** By currency. */
  thresholds: Record<string, string>
}

export function tierSchema(t: Translate): z.ZodType<TierValues, TierValues> {
  return z.object({
    name: z.string().trim().min(1, t("validation.required")),
    description: z.string().trim(),
    color: z
      .string()
      .trim()
      .regex(/^(#[0-9a-f]{6})?$/i, t("tiers.form.colorInvalid")),
    icon_url: z
      .string()
      .trim()
      .regex(/^(https?:\/\/.+)?$/, t("validation.url")),
    earn_multiplier: numberText(t, { min: 0, max: TIER_LIMITS.earn_multiplier }),
    promo_id: z.string(),
    customer_group_id: z.string(),
    thresholds: z.record(z.string(), z.string()),
  })
}

/** A threshold in a currency that the store has stopped selling in is kept, and shown. */
export function valuesOf(tier: Tier | undefined, currencies: readonly string[]): TierValues {
  return {
    name: tier?.name ?? "",
    description: tier?.description ?? "",
    color: tier?.color ?? "",
    icon_url: tier?.icon_url ?? "",
    earn_multiplier: String(tier?.earn_multiplier ?? 1),
    promo_id: tier?.promotion?.id ?? "",
    customer_group_id: tier?.customer_group?.id ?? "",
    thresholds: Object.fromEntries([
      ...currencies.map((code) => [code, ""]),
      ...(tier?.tier_rules ?? []).map((it) => [it.currency_code, String(it.min_purchase_value)]),
    ]),
  }
}

export function tierOf(values: TierValues): NewTier {
  return {
    name: values.name,
    description: values.description || null,
    color: values.color || null,
    icon_url: values.icon_url || null,
    earn_multiplier: Number(values.earn_multiplier),
    promo_id: values.promo_id || null,
    customer_group_id: values.customer_group_id || null,
    tier_rules: Object.entries(values.thresholds)
      .filter(([, amount]) => amount !== "")
      .map(([currency_code, amount]) => ({ currency_code, min_purchase_value: Number(amount) })),
  }
}
