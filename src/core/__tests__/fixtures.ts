import fc from "fast-check"
import { decimal, minorUnit } from "../decimal"
import { DEFAULT_SETTINGS, defaultRate } from "../program"

export const USD = { code: "usd", unit: minorUnit(2) }
export const JPY = { code: "jpy", unit: minorUnit(0) }
export const KWD = { code: "kwd", unit: minorUnit(3) }

/** Checks a property on the same cases every time, unless SEED or RUNS asks for others. */
export function check(property) {
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 500),
  })
}

export function program({ earn_rate = 1, point_value = 0.01, currency = USD, ...settings } = {}) {
  const rates = [{ ...defaultRate(currency.code), earn_rate, point_value }]
  return { ...DEFAULT_SETTINGS, rates, ...settings }
}

export function shipping(value, { tax = 0, ...fields } = {}) {
  return {
    id: "post",
    value: decimal(value),
    tax_rate: decimal(tax) / 100n,
    tax_inclusive: false,
    promoted: false,
    ...fields,
  }
}

/** A line whose whole value is given. `tax` is in percent. */
export function line(value, { tax = 0, quantity = 1, ...fields } = {}) {
  return {
    id: "a",
    value: decimal(value),
    tax_rate: decimal(tax) / 100n,
    tax_inclusive: false,
    quantity: decimal(quantity),
    discountable: true,
    gift_card: false,
    product_id: null,
    variant_id: null,
    sku: null,
    ...fields,
  }
}

export function basket(lines, fields = {}) {
  return { currency: USD, lines, shipping: [], prepaid: 0n, ...fields }
}

/** A line or a shipping method as the pricing answers it, with nothing taken off. */
export function undiscounted(part) {
  return { discounts: { points: 0n, reward: 0n }, ...part }
}
