import { decimal, toText } from "../core/decimal"
import { Sql } from "./sql"

/** JSON has no exact decimals, so each is stored as `{"$decimal": "12.5"}`. */
export function jsonWithDecimals(value: unknown): Sql {
  const text = JSON.stringify(value, (_, it: unknown) =>
    typeof it === "bigint" ? { $decimal: toText(it) } : it
  )
  return new Sql("?::jsonb", [text])
}

export function parseWithDecimals<Value>(text: string): Value {
  return JSON.parse(text, (_, it: { $decimal?: string } | null) =>
    typeof it?.$decimal === "string" ? decimal(it.$decimal) : it
  ) as Value
}
