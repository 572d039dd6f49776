import { type Refusal, refusal } from "./refusal"

/** The sizes beyond which input is refused with `limit_exceeded`. */
export const LIMITS = {
  products: 2_000,
  redeem_entries: 100,
  points: 1_000_000_000_000,
  amount: 1_000_000_000_000,
  earning_multiple: 1_000,
  product_rules: 200,
  product_rule_ids: 10_000,
  quoted_variants: 100,
  import_rows: 1_000_000,
  import_bytes: 100 * 1024 * 1024,
} as const

export function tooManyPoints(balance: number): Refusal {
  return refusal(
    "limit_exceeded",
    `A balance of ${balance} points would pass the limit of ${LIMITS.points}.`
  )
}
