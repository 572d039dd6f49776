import { z } from "@medusajs/framework/zod"
import { LIMIT_PERIODS } from "../../core/limit-periods"
import type { Listing } from "../../core/listing"
import { invalid } from "../../utils/errors"
import { id, ids, isStorable, locale, money, text, timestamp } from "../../utils/input"

/** Names at least one currency, and none at 0. */
export const positiveMoney = money.refine(
  (amounts) => Object.keys(amounts).length > 0 && Object.values(amounts).every((it) => it > 0),
  "Needs an amount above 0 for at least one currency"
)

export const count = z.number().int().min(0).max(1_000_000_000)

const name = text(255).trim().min(1)
const longText = text(10_000).nullable()
const age = z.number().int().min(0).max(150).nullable()

export const limits = z
  .strictObject({
    global: count.nullable(),
    per_customer: count.nullable(),
    period: z.enum(LIMIT_PERIODS).nullable(),
    activations: count.nullable(),
  })
  .partial()

/** The fields that rewards and offers share. All are optional here, and `name` is needed to create. */
export const listingFields = z
  .strictObject({
    name,
    description: longText,
    fine_print: longText,
    image_url: text(2_000)
      .regex(/^(https?:\/\/|\/)\S*$/i, "Expected an http(s) address or a path")
      .nullable(),
    translations: z.record(
      locale,
      z.strictObject({ name, description: longText, fine_print: longText }).partial()
    ),
    category: text(255).nullable(),
    external_id: id.nullable(),
    metadata: z
      .record(z.string(), z.unknown())
      .refine(isStorable, "Contains a character that is not valid text")
      .nullable(),
    publish_at: timestamp.nullable(),
    expire_at: timestamp.nullable(),
    discontinued: z.boolean(),
    requires_activation: z.boolean(),
    min_order_values: money,
    sales_channel_ids: ids,
    audience: z
      .strictObject({ tier_ids: ids, customer_group_ids: ids, min_age: age, max_age: age })
      .partial(),
    limits,
  })
  .partial()

export type ListingChanges = z.output<typeof listingFields>

export const LISTING_DEFAULTS: Omit<Listing, "id" | "name"> = {
  description: null,
  fine_print: null,
  image_url: null,
  translations: {},
  category: null,
  external_id: null,
  metadata: null,
  publish_at: null,
  expire_at: null,
  discontinued: false,
  requires_activation: false,
  min_order_values: {},
  sales_channel_ids: [],
  audience: { tier_ids: [], customer_group_ids: [], min_age: null, max_age: null },
  limits: { global: null, per_customer: null, period: null, activations: null },
}

/** Only the fields sent change, also within `audience` and `limits`. */
export function withChanges<Item extends Listing>(
  item: Item,
  changes: ListingChanges,
  path = ""
): Item {
  const audience = { ...item.audience, ...changes.audience }
  if ((audience.min_age ?? 0) > (audience.max_age ?? Infinity)) {
    throw invalid(`${path}audience.max_age: Is below min_age`)
  }
  return { ...item, ...changes, audience, limits: { ...item.limits, ...changes.limits } }
}
