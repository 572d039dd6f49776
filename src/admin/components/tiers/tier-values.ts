import { z } from "zod"
import { TIER_LIMITS } from "../../../core/tiers/limits"
import type { NewTier } from "../../../modules/tier/types"
import type { Tier } from "../../api/tiers"
import {
  anyMoney,
  type Checks,
  filled,
  localeAmong,
  numberText,
  wholeOrEmpty,
} from "../../lib/checks"
import type { Translate } from "../../lib/text"
import {
  moneyOf,
  moneyText,
  type MoneyText,
  numberOf,
  textOf,
  type TranslationRow,
  translationRows,
  translationsOf,
} from "../../lib/values"

/** A tier as its form holds it: all text, and empty for none. */
export interface TierValues {
  name: string
  description: string
  color: string
  icon_url: string
  earn_multiplier: string
  /** A percentage off, in place of a promotion. */
  discount: string
  promo_id: string
  customer_group_id: string
  thresholds: MoneyText
  min_points: string
  min_orders: string
  translations: TranslationRow[]
}

export function tierChecks(t: Translate, values: TierValues): Checks<TierValues> {
  const trimmed = z.string().trim()
  return {
    name: filled(t),
    description: trimmed,
    color: trimmed.regex(/^(#([0-9a-f]{3}){1,2})?$/i, t("tiers.form.colorInvalid")),
    icon_url: trimmed.regex(/^(https?:\/\/.+)?$/i, t("validation.url")),
    earn_multiplier: numberText(t, { min: 0, max: TIER_LIMITS.earn_multiplier }),
    discount: numberText(t, { min: 0.01, max: 100, optional: true }).refine(
      (it) => it === "" || values.promo_id === "",
      t("tiers.form.discountOrPromotion")
    ),
    thresholds: anyMoney(t, values.thresholds),
    min_points: wholeOrEmpty(t, 0, 1e12),
    min_orders: wholeOrEmpty(t, 0, TIER_LIMITS.min_orders),
    translations: z.array(z.looseObject({ locale: localeAmong(t, values.translations) })),
  }
}

/** A threshold in a currency that the store has stopped selling in is kept, and shown. */
export function valuesOf(
  tier: Tier | undefined,
  currencies: string[],
  discount: number | null
): TierValues {
  const rules = tier?.tier_rules.map((it) => [it.currency_code, it.min_purchase_value]) ?? []
  return {
    name: tier?.name ?? "",
    description: tier?.description ?? "",
    color: tier?.color ?? "",
    icon_url: tier?.icon_url ?? "",
    earn_multiplier: textOf(tier?.earn_multiplier ?? 1),
    discount: textOf(discount),
    promo_id: (discount === null && tier?.promotion?.id) || "",
    customer_group_id: tier?.customer_group?.id ?? "",
    thresholds: moneyText(Object.fromEntries(rules), currencies),
    min_points: textOf(tier?.min_points),
    min_orders: textOf(tier?.min_orders),
    translations: translationRows(tier?.translations),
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
    min_points: numberOf(values.min_points),
    min_orders: numberOf(values.min_orders),
    translations: translationsOf(values.translations),
    tier_rules: Object.entries(moneyOf(values.thresholds)).map(
      ([currency_code, min_purchase_value]) => ({ currency_code, min_purchase_value })
    ),
  }
}
