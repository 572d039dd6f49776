import { z } from "@medusajs/framework/zod"
import { LIMITS } from "../../core/limits"
import { amount, id, limitedList, points } from "../../utils/input"

const redeemEntry = z.strictObject({
  reward_id: id,
  amount: points.optional(),
  target: id.default("order"),
})

export type RedeemEntryInput = z.input<typeof redeemEntry>

export const redeemEntries = limitedList(redeemEntry, LIMITS.redeem_entries, "redeem entries")

export const previewBody = z.strictObject({ redeem: redeemEntries })

export const redeemBody = previewBody.extend({ expected_total: amount.optional() })

export const pointsBody = z.strictObject({ points: points.optional() })
