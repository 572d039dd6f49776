import { z } from "@medusajs/framework/zod"
import { currencyOf } from "../../core/currency"
import { toText } from "../../core/decimal"
import { sumOfParts, valueOf } from "../../core/document/basket-of"
import { LIMITS } from "../../core/limits"
import {
  amount,
  anyCaseCurrency,
  id,
  idempotencyKey,
  limitedList,
  pastLimit,
  points,
  text,
  timestamp,
} from "../../utils/input"
import type { DocumentLevel, OrderDocument, RedemptionsResult } from "../../wire/documents"

/** Room for the most products that an order may have, each with its result. */
export const DOCUMENT_SIZE = "5mb"

/** A till's clock may run a little ahead. */
const CLOCK_SKEW_MS = 5 * 60_000

// A document is answered exactly as it was sent, so nothing here has a default or is rewritten.
const entry = z
  .looseObject({
    reward_id: id.optional(),
    id: id.optional(),
    voucher_id: id.optional(),
    voucher_code: text(255).nullish(),
    amount: points.optional(),
  })
  .refine((it) => it.reward_id ?? it.id ?? it.voucher_id ?? it.voucher_code, {
    path: ["reward_id"],
    message: "Required, unless there is a voucher_id or a voucher_code",
  })

// Of an earlier result, only the fields that decide actions and `checkAgreed` are validated.
const result = z
  .looseObject({
    redeemed: z.array(z.looseObject({ id: z.string() })).optional(),
    value: z.number(),
    added_by: id.optional(),
  })
  .transform((earlier) => earlier as RedemptionsResult)

const level = z.looseObject({
  redeem: z.array(entry).optional(),
  redemptions_result: result.optional(),
})

const product = level.extend({
  sku: text(255).nullish(),
  variant_id: id.nullish(),
  amount: amount.min(0.000_001).optional(),
  value: amount,
})

const checkedDocument = level
  .extend({
    currency_code: anyCaseCurrency.optional(),
    products: limitedList(product, LIMITS.products, "products in an order").optional(),
    shipping: level.extend({ value: amount }).optional(),
    value: amount.optional(),
  })
  .pipe(
    z
      .custom<OrderDocument>()
      .refine((order) => order.value !== undefined || order.products?.length, {
        path: ["value"],
        message: "Required when there are no products",
      })
      .superRefine((order, context) => {
        // A client's own sum may be off by its rounding, but not by a unit.
        const { unit } = currencyOf(order.currency_code?.toLowerCase() ?? "usd")
        if (sumOfParts(order) - valueOf(order) >= unit) {
          const message = `Is less than the sum of the order's parts, ${toText(sumOfParts(order))}`
          context.addIssue({ code: "custom", path: ["value"], message })
        }
      })
  )

/** How long a list is on all levels of a document together. Nothing in it has been checked yet. */
function countIn(order: unknown, listOf: (level: Partial<DocumentLevel>) => unknown): number {
  const { products, shipping } = Object(order)
  return [order, shipping, ...(Array.isArray(products) ? products : [])]
    .map((level) => listOf(Object(level)))
    .reduce<number>((count, list) => count + (Array.isArray(list) ? list.length : 0), 0)
}

export const orderDocument: z.ZodType<OrderDocument> = z
  .custom<z.input<typeof checkedDocument>>()
  .refine(
    (order) => countIn(order, (level) => level.redeem) <= LIMITS.redeem_entries,
    pastLimit(LIMITS.redeem_entries, "redeem entries")
  )
  .refine(
    (order) =>
      countIn(order, (level) => level.redemptions_result?.redeemed) <= LIMITS.earlier_entries,
    pastLimit(LIMITS.earlier_entries, "earlier entries")
  )
  .pipe(checkedDocument)

export const purchaseBody = z.strictObject({
  external_id: id,
  customer_id: id,
  occurred_at: timestamp
    .refine((time) => Date.parse(time) <= Date.now() + CLOCK_SKEW_MS, "Is in the future")
    .optional(),
  sales_channel_id: id.nullish(),
  order: orderDocument,
  idempotency_key: idempotencyKey.optional(),
})

export const purchasePreviewBody = z.strictObject({
  items: limitedList(
    z.strictObject({ id, quantity: amount.positive() }),
    LIMITS.products,
    "items"
  ).optional(),
  refund: amount.optional(),
})

export const restorationBody = z.strictObject({
  points: points.refine((value) => value > 0, "Give back at least one point"),
  reason: text(1_000).trim().min(1),
  idempotency_key: idempotencyKey.optional(),
})

export const refundBody = z.strictObject({
  amount: amount.positive(),
  idempotency_key: idempotencyKey,
})

export const orderPreviewBody = z.strictObject({
  customer_id: id,
  order: orderDocument,
  sales_channel_id: id.nullish(),
})
