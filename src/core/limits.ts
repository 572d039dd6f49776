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
  adjusted_customers: 10_000,
  import_rows: 1_000_000,
  import_bytes: 100 * 1024 * 1024,
} as const

const TOO_DEEP = refusal(
  "limit_exceeded",
  `The limit is ${LIMITS.json_depth} levels of nested JSON.`
)
const TOO_MANY_VALUES = refusal(
  "limit_exceeded",
  `The limit is ${LIMITS.json_values} JSON values in a request.`
)

/** Refuses JSON that is too deep or too large to copy and check. It stops at the first limit. */
export function checkJsonSize(json: unknown): Refusal | null {
  let level = [json]
  for (let [depth, values] = [0, 0]; level.length > 0; depth++) {
    const below: unknown[] = []
    for (const value of level.filter((it) => typeof it === "object" && it !== null)) {
      const inner = Array.isArray(value) ? value : Object.values(value)
      if (depth === LIMITS.json_depth) {
        return TOO_DEEP
      }
      if ((values += inner.length) > LIMITS.json_values) {
        return TOO_MANY_VALUES
      }
      inner.forEach((it) => below.push(it))
    }
    level = below
  }
  return null
}

/** As `checkJsonSize`, before the text is parsed. It counts commas, and so lets a few more through. */
export function checkJsonText(bytes: Uint8Array): Refusal | null {
  const [quote, backslash, comma, ...brackets] = [...'"\\,[{]}'].map((it) => it.charCodeAt(0))
  let [depth, opened, commas, inString] = [0, 0, 0, false]
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]
    if (inString || byte === quote) {
      at += Number(byte === backslash)
      inString = inString !== (byte === quote)
    } else if (byte === brackets[0] || byte === brackets[1]) {
      opened++
      depth++
    } else {
      depth -= Number(byte === brackets[2] || byte === brackets[3])
      commas += Number(byte === comma)
    }
    if (depth > LIMITS.json_depth) {
      return TOO_DEEP
    }
    if (Math.max(opened - 1, commas) > LIMITS.json_values) {
      return TOO_MANY_VALUES
    }
  }
  return null
}

export function tooManyPoints(balance: number): Refusal {
  return refusal(
    "limit_exceeded",
    `A balance of ${balance} points would pass the limit of ${LIMITS.points}.`
  )
}
