import type { Currency } from "./basket"
import { minorUnit } from "./decimal"

const ISO_CODES = new Set(Intl.supportedValuesOf("currency"))

const currencies = new Map<string, Currency>()

export function isCurrency(code: string): boolean {
  return ISO_CODES.has(code.toUpperCase())
}

/** A currency with the unit that Medusa rounds payments to. A non-ISO code gets two decimals. */
export function currencyOf(code: string): Currency {
  const currency = currencies.get(code) ?? { code, unit: minorUnit(decimalsOf(code)) }
  currencies.set(code, currency)
  return currency
}

function decimalsOf(code: string): number {
  const format = isCurrency(code)
    ? new Intl.NumberFormat("en-US", { style: "currency", currency: code })
    : null
  return format?.resolvedOptions().maximumFractionDigits ?? 2
}
