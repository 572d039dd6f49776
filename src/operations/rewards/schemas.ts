import { z } from "@medusajs/framework/zod"
import { currencyCode, id, idempotencyKey, ids, money, points, text } from "../../utils/input"
import { count, limits, listingFields, positiveMoney } from "../listings/schemas"

const discount = z
  .strictObject({
    type: z.literal("discount"),
    level: z.enum(["order", "product", "shipping"]),
    amounts: positiveMoney.optional(),
    percentage: z.number().positive().max(100).optional(),
    max_amounts: money.optional(),
    product_ids: ids.optional(),
    category_ids: ids.optional(),
  })
  .refine((it) => !it.amounts !== !it.percentage, "Needs either amounts or a percentage")
  .refine(
    (it) => it.level !== "shipping" || !(it.product_ids?.length || it.category_ids?.length),
    "A shipping discount cannot be limited to products"
  )

const product = z
  .strictObject({
    type: z.literal("product"),
    mode: z.enum(["add", "replace"]).default("add"),
    variant_id: id,
    quantity: z.number().int().min(1).max(1_000).default(1),
    replaces_variant_ids: ids.optional(),
  })
  .refine((it) => it.mode === "add" || it.replaces_variant_ids?.length, {
    path: ["replaces_variant_ids"],
    message: "A replacement needs the variants that it replaces",
  })

const benefit = z.discriminatedUnion("type", [
  discount,
  product,
  z.strictObject({ type: z.literal("gift_card"), amounts: positiveMoney }),
  z.strictObject({ type: z.literal("manual"), instructions: text(10_000).nullish() }),
])

export const rewardChanges = listingFields.extend({
  limits: limits.extend({ per_order: count.min(1).nullable().optional() }).optional(),
  point_cost: points.nullable().optional(),
  voucher_count: z.number().int().min(1).max(100).optional(),
  voucher_valid_days: z.number().int().min(1).max(36_500).nullable().optional(),
  activation_minutes: z.number().int().min(1).max(525_600).nullable().optional(),
  benefit: benefit.optional(),
})

export const newReward = rewardChanges.required({ name: true, benefit: true })

export type RewardChanges = z.input<typeof rewardChanges>

export type NewReward = z.input<typeof newReward>

export const grantBody = z.strictObject({
  customer_id: id,
  reward_id: id,
  currency_code: currencyCode.optional(),
  idempotency_key: idempotencyKey.optional(),
})

export const redemptionBody = grantBody.extend({ external_id: id.optional() })

export const returnBody = z.strictObject({ idempotency_key: idempotencyKey.optional() })
