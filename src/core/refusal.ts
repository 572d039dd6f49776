export type RefusalCode =
  | "ambiguous_file"
  | "backfill_running"
  | "below_minimum_points"
  | "birthday_locked"
  | "cart_completed"
  | "currency_not_supported"
  | "idempotency_conflict"
  | "insufficient_points"
  | "invalid_request"
  | "limit_exceeded"
  | "min_order_value"
  | "not_returnable"
  | "out_of_stock"
  | "product_not_in_order"
  | "program_disabled"
  | "rate_not_confirmed"
  | "redemption_changed"
  | "referral_already_claimed"
  | "referral_circular"
  | "referral_not_found"
  | "referral_own_code"
  | "referral_too_late"
  | "refund_exceeds_purchase"
  | "restoration_exceeds_purchase"
  | "reward_not_found"
  | "reward_unavailable"
  | "shipping_already_discounted"
  | "tier_promotion_automatic"
  | "tier_promotion_members_only"
  | "tier_thresholds_cross"
  | "tier_thresholds_tie"
  | "total_mismatch"
  | "voucher_canceled"
  | "voucher_expired"
  | "voucher_used"
  | "wrong_level"

/** Why something cannot be done: a stable code, and a sentence that names the cause. */
export interface Refusal {
  code: RefusalCode
  message: string
}

export function refusal(code: RefusalCode, message: string): Refusal {
  return { code, message }
}

export function insufficientPoints(needed: number, available: number): Refusal {
  return refusal(
    "insufficient_points",
    `This needs ${needed} points, but only ${Math.max(available, 0)} are available.`
  )
}
