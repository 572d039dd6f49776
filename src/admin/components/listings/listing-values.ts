import { z } from "zod"
import type { Listing } from "../../../core/listing"
import type { LimitPeriod } from "../../../wire/rewards"
import type { Kind, Setup } from "../../api/listings"
import { anyMoney, type Checks, filled, localeAmong, wholeOrEmpty } from "../../lib/checks"
import {
  endCheck,
  isUntouched,
  momentCheck,
  momentValues,
  type MomentValues,
  timestampOf,
} from "../../lib/moments"
import type { Translate } from "../../lib/text"
import {
  moneyOf,
  moneyText,
  type MoneyText,
  numberOf,
  textOf,
  textsOf,
  type TranslationRow,
  translationRows,
  translationsOf,
} from "../../lib/values"

/** The part of a form that rewards and offers share. */
export interface ListingValues extends Omit<TranslationRow, "locale"> {
  image_url: string
  category: string
  translations: TranslationRow[]
  publish_at: MomentValues
  expire_at: MomentValues
  discontinued: boolean
  requires_activation: boolean
  min_order_values: MoneyText
  sales_channel_ids: string[]
  tier_ids: string[]
  customer_group_ids: string[]
  min_age: string
  max_age: string
  global: string
  per_customer: string
  period: LimitPeriod | "ever"
  /** Only a reward has it. */
  per_order: string
  activations: string
}

export function listingValues(
  listing: Listing | undefined,
  { currencies, program }: Setup
): ListingValues {
  const { audience, limits, publish_at, expire_at, translations } = listing ?? {}
  return {
    ...textsOf(listing),
    image_url: listing?.image_url ?? "",
    category: listing?.category ?? "",
    translations: translationRows(translations),
    publish_at: momentValues(publish_at, "start", program.time_zone),
    expire_at: momentValues(expire_at, "end", program.time_zone),
    discontinued: listing?.discontinued ?? false,
    requires_activation: listing?.requires_activation ?? false,
    min_order_values: moneyText(listing?.min_order_values, currencies),
    sales_channel_ids: listing?.sales_channel_ids ?? [],
    tier_ids: audience?.tier_ids ?? [],
    customer_group_ids: audience?.customer_group_ids ?? [],
    min_age: textOf(audience?.min_age),
    max_age: textOf(audience?.max_age),
    global: textOf(limits?.global),
    per_customer: textOf(limits?.per_customer),
    period: limits?.period ?? "ever",
    per_order: textOf(limits?.per_order),
    activations: textOf(limits?.activations),
  }
}

export function listingOf(
  values: ListingValues,
  kind: Kind
): Omit<Listing, "id" | "external_id" | "metadata"> {
  const { name, discontinued, requires_activation, sales_channel_ids } = values
  return {
    ...{ name, discontinued, requires_activation, sales_channel_ids },
    description: values.description || null,
    fine_print: values.fine_print || null,
    image_url: values.image_url || null,
    category: values.category || null,
    translations: translationsOf(values.translations),
    publish_at: timestampOf(values.publish_at),
    expire_at: timestampOf(values.expire_at),
    min_order_values: moneyOf(values.min_order_values),
    audience: {
      tier_ids: values.tier_ids,
      customer_group_ids: values.customer_group_ids,
      min_age: numberOf(values.min_age),
      max_age: numberOf(values.max_age),
    },
    limits: {
      global: numberOf(values.global),
      per_customer: numberOf(values.per_customer),
      period: values.period === "ever" || values.per_customer === "" ? null : values.period,
      ...(kind === "reward" && { per_order: numberOf(values.per_order) }),
      activations: numberOf(values.activations),
    },
  }
}

export function listingChecks(t: Translate, values: ListingValues): Checks<ListingValues> {
  const [age, count] = [wholeOrEmpty(t, 0, 150), wholeOrEmpty(t, 0, 1e9)]
  const locale = localeAmong(t, values.translations)
  return {
    name: filled(t),
    ...dateChecks(t, values),
    min_order_values: anyMoney(t, values.min_order_values),
    per_order: wholeOrEmpty(t, 1, 1e9),
    image_url: z.string().regex(/^((https?:\/\/|\/)\S*)?$/i, t("validation.url")),
    translations: z.array(z.looseObject({ locale })),
    ...{ min_age: age, max_age: age, global: count, per_customer: count, activations: count },
  }
}

function dateChecks(t: Translate, values: ListingValues): Checks<ListingValues> {
  const { publish_at, expire_at } = values
  const startCheck = momentCheck(t, publish_at)
  const start = startCheck.safeParse(publish_at).success && timestampOf(publish_at)
  // A new start is held against the saved end too.
  const end = isUntouched(publish_at) ? expire_at : { ...expire_at, saved: null }
  return {
    publish_at: startCheck,
    expire_at: endCheck(t, end, new Date(start || 0), t("listing.endsTooEarly")),
  }
}
