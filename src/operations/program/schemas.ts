import { z } from "@medusajs/framework/zod"
import { daysInMonth, isTimeZone } from "../../core/calendar"
import { currencyCode, points, text } from "../../utils/input"
import { money } from "../listings/schemas"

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
  })
  .partial()
