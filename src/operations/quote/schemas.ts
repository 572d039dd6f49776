import { z } from "@medusajs/framework/zod"
import { LIMITS } from "../../core/limits"
import { amount, id, limitedList, points } from "../../utils/input"

const redeemEntry = z
  .strictObject({
    reward_id: id.optional(),
    voucher_id: id.optional(),
    amount: points.optional(),
    target: id.default("order"),
  })
  .refine((it) => it.reward_id ?? it.voucher_id, {
    path: ["reward_id"],
    message: "Required, unless there is a voucher_id",
  })
  .transform((entry) => ({ ...entry, reward_id: entry.voucher_id ?? entry.reward_id ?? "" }))

export type RedeemEntryInput = z.input<typeof redeemEntry>

export const redeemEntries = limitedList(redeemEntry, LIMITS.redeem_entries, "redeem entries")

export const previewBody = z.strictObject({ redeem: redeemEntries })

export const redeemBody = previewBody.extend({ expected_total: amount.optional() })

export const pointsBody = z.strictObject({ points: points.optional() })
