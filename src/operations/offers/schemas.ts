import { z } from "@medusajs/framework/zod"
import { byKind } from "../../core/notices"
import { MAX_HOLDOUT_SHARE } from "../../core/offers/types"
import { id, idempotencyKey, ids, points, text } from "../../utils/input"
import { count, listingFields, positiveMoney } from "../listings/schemas"

const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"]

/** Read as 0 for Sunday to 6 for Saturday. */
const weekday = z.union(
  [
    z
      .number()
      .int()
      .min(0)
      .max(7)
      .transform((day) => day % 7),
    z
      .string()
      .transform((name) => name.toLowerCase())
      .transform((name) => WEEKDAYS.findIndex((day) => [day, day.slice(0, 3)].includes(name)))
      .refine((day) => day >= 0, "Not the name of a weekday"),
  ],
  { error: "Expected a weekday's name, or 0 for Sunday to 6 for Saturday" }
)

const award = z
  .strictObject({
    points: points.refine((value) => value > 0, "An award needs at least 1 point"),
    multiplier: z.number().gt(1).max(1_000),
    reward_id: id,
  })
  .partial()
  .refine(
    (it) => Object.values(it).filter(Boolean).length === 1,
    "Needs exactly one of points, multiplier and reward_id"
  )

const actionKey = text(255).trim().min(1)

const trigger = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("purchase"),
    product_ids: ids.default([]),
    category_ids: ids.default([]),
    collection_ids: ids.default([]),
    weekdays: z.array(weekday).max(7).default([]),
    first_purchase: z.boolean().default(false),
  }),
  z.strictObject({ type: z.literal("visits"), threshold: count.min(1) }),
  z.strictObject({
    type: z.literal("spend"),
    thresholds: positiveMoney.refine(
      (amounts) => Object.values(amounts).every((it) => it >= 0.001),
      "A threshold is at least 0.001"
    ),
  }),
  z.strictObject({ type: z.literal("signup") }),
  z.strictObject({ type: z.literal("birthday") }),
  z.strictObject({ type: z.literal("tier_reached"), tier_id: id }),
  z.strictObject({ type: z.literal("referral"), friend_award: award.nullish() }),
  z.strictObject({ type: z.literal("action"), key: actionKey }),
])

export const offerChanges = listingFields.extend({
  trigger: trigger.optional(),
  award: award.optional(),
  holdout_share: z.number().min(0).max(MAX_HOLDOUT_SHARE).optional(),
})

export const newOffer = offerChanges.required({ name: true, trigger: true, award: true })

export type OfferChanges = z.input<typeof offerChanges>

export type NewOffer = z.input<typeof newOffer>

export const actionBody = z.strictObject({
  customer_id: id,
  key: actionKey,
  idempotency_key: idempotencyKey,
})

/** The furthest that any time zone is ahead of UTC. */
const AHEAD_MS = 14 * 3_600_000

/** A day with no year is checked in a leap year. */
const inSomeYear = (day: string): string => day.replace(/^-(?=-)/, "2000")

const birthday = z
  .string()
  .refine(
    (day) => z.iso.date().safeParse(inSomeYear(day)).success,
    "Expected a day, such as 1990-12-31, or --12-31 with no year"
  )
  .refine((day) => inSomeYear(day) >= "1900", "Expected a year from 1900 on")
  .refine((day) => !(Date.parse(inSomeYear(day)) > Date.now() + AHEAD_MS), "Is in the future")

export const profileBody = z
  .strictObject({
    birthday: birthday.nullable(),
    notifications: z.union(
      [
        z.boolean().transform((wanted) => byKind(() => wanted)),
        z.strictObject(byKind(() => z.boolean().optional())),
      ],
      { error: "Expected true, false, or one of them for each kind of notification" }
    ),
    opted_out: z.boolean(),
  })
  .partial()

export const staffProfileBody = profileBody.extend({ excluded: z.boolean().optional() })

export const referralBody = z.strictObject({ code: text(255).trim().min(1) })
