import { type Refusal, refusal } from "./refusal"

/** The sizes beyond which input is refused with `limit_exceeded`. */
export const LIMITS = {
  products: 2_000,
  redeem_entries: 100,
  /** In the earlier results of a whole order document: each entry, and each that it replaced. */
  earlier_entries: 200,
  json_depth: 32,
  json_values: 100_000,
  points: 1_000_000_000_000,
  amount: 1_000_000_000_000,
  earning_multiple: 1_000,
  product_rules: 200,
  product_rule_ids: 10_000,
  quoted_variants: 100,
  import_rows: 1_000_000,
  import_bytes: 100 * 1024 * 1024,
} as const

/** Refuses JSON that is too deep or too large to copy and check. It stops at the first limit. */
export function checkJsonSize(json: unknown): Refusal | null {
  let level = [json]
  for (let [depth, values] = [0, 0]; level.length > 0; depth++) {
    const below: unknown[] = []
    for (const value of level.filter((it) => typeof it === "object" && it !== null)) {
      const inner = Array.isArray(value) ? value : Object.values(value)
      if (depth === LIMITS.json_depth) {
        return refusal("limit_exceeded", `The limit is ${LIMITS.json_depth} levels of nested JSON.`)
      }
      if ((values += inner.length) > LIMITS.json_values) {
        return refusal(
          "limit_exceeded",
          `The limit is ${LIMITS.json_values} JSON values in a request.`
        )
      }
      inner.forEach((it) => below.push(it))
    }
    level = below
  }
  return null
}

export function tooManyPoints(balance: number): Refusal {
  return refusal(
    "limit_exceeded",
    `A balance of ${balance} points would pass the limit of ${LIMITS.points}.`
  )
}
