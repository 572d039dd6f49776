import { z } from "@medusajs/framework/zod"
import { daysInMonth, isTimeZone } from "../../core/calendar"
import { LIMITS } from "../../core/limits"
import { MATCH_LISTS } from "../../core/product-rules"
import {
  currencyCode,
  ids,
  limitedList,
  locale,
  money,
  pastLimit,
  points,
  text,
} from "../../utils/input"

const A_LEAP_YEAR = 2000

const days = z.number().int().max(36_500)

const rate = z.strictObject({
  currency_code: currencyCode,
  earn_rate: z.number().min(0).max(1_000_000),
  point_value: z.number().min(0.000_000_001).max(1_000_000_000),
})

const expiry = z.discriminatedUnion("mode", [
  z.strictObject({ mode: z.enum(["age", "inactivity"]), days: days.min(1) }),
  z
    .strictObject({
      mode: z.literal("calendar"),
      month: z.number().int().min(1).max(12),
      day: z.number().int().min(1),
    })
    .refine(({ month, day }) => day <= daysInMonth(A_LEAP_YEAR, month), {
      path: ["day"],
      message: "That month has no such day",
    }),
])

const match = z
  .strictObject({
    product_ids: ids,
    variant_ids: ids,
    category_ids: ids,
    collection_ids: ids,
    tag_ids: ids,
    type_ids: ids,
    on_sale: z.boolean(),
  })
  .partial()
  .refine(
    (it) => it.on_sale !== undefined || MATCH_LISTS.some((list) => it[list]?.length),
    "Matches on nothing. Give at least one id, or on_sale"
  )

const productRule = z.strictObject({
  name: text(255).trim().min(1),
  match,
  earn_multiplier: z.number().min(0).max(LIMITS.earning_multiple).default(1),
  redeemable: z.boolean().default(true),
  counts_for_tiers: z.boolean().default(true),
})

export const productRules = limitedList(productRule, LIMITS.product_rules, "rules").refine(
  (rules) =>
    rules.flatMap((rule) => MATCH_LISTS.flatMap((list) => rule.match[list] ?? [])).length <=
    LIMITS.product_rule_ids,
  pastLimit(LIMITS.product_rule_ids, "ids in all rules together")
)

const pointsName = z.strictObject({ one: text(40).trim().min(1), other: text(40).trim().min(1) })

export const programChanges = z
  .strictObject({
    enabled: z.boolean(),
    rates: z
      .array(rate)
      .refine(
        (rates) => new Set(rates.map((it) => it.currency_code)).size === rates.length,
        "A currency has two rates"
      ),
    earn_basis: z.enum(["displayed", "net", "gross"]),
    earn_on_shipping: z.boolean(),
    release_on: z.enum(["placed", "paid"]),
    pending_days: days.min(0),
    min_redeem_points: points,
    max_redeem_share: z.number().min(0).max(1),
    min_payable: money,
    expiry: expiry.nullable(),
    allow_negative_balance: z.boolean(),
    time_zone: text(100).refine(isTimeZone, "Not an IANA time zone, such as Europe/Berlin"),
    product_rules: productRules,
    excluded_customer_group_ids: ids,
    sales_channel_ids: ids,
    earning_enabled: z.boolean(),
    combine_with_promotions: z.boolean(),
    points_name: pointsName.extend({ translations: z.record(locale, pointsName).optional() }),
    guest_earning: z.boolean(),
    claim_on: z.enum(["verified_email", "registration"]),
  })
  .partial()

/** Room for the most ids that product rules may name. */
export const PROGRAM_SIZE = "1mb"
