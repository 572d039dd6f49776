import { z } from "@medusajs/framework/zod"
import { LIMITS } from "../../core/limits"
import { amount, id, limitedList, points, text } from "../../utils/input"

const redeemEntry = z
  .strictObject({
    reward_id: id.optional(),
    voucher_id: id.optional(),
    voucher_code: id.optional(),
    amount: points.optional(),
    target: id.default("order"),
  })
  .refine((it) => it.reward_id ?? it.voucher_id ?? it.voucher_code, {
    path: ["reward_id"],
    message: "Required, unless there is a voucher_id or a voucher_code",
  })
  .transform((entry) => ({
    ...entry,
    reward_id: entry.voucher_id ?? entry.reward_id ?? entry.voucher_code ?? "",
  }))

export type RedeemEntryInput = z.input<typeof redeemEntry>

export const redeemEntries = limitedList(redeemEntry, LIMITS.redeem_entries, "redeem entries")

export const previewBody = z.strictObject({ redeem: redeemEntries })

export const redeemBody = previewBody.extend({ expected_total: amount.optional() })

export const pointsBody = z.strictObject({ points: points.optional() })

export const quotedVariantIds = limitedList(id, LIMITS.quoted_variants, "variants").refine(
  (ids) => ids.length > 0,
  "Name at least one variant"
)

export const quotePlace = z.strictObject({
  region_id: id,
  country_code: text(2).min(2).optional(),
  sales_channel_id: id.nullish(),
})
