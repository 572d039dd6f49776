import type { BigNumberInput } from "@medusajs/framework/types"
import { decorateCartTotals, MathBN } from "@medusajs/framework/utils"
import type { Decimal } from "../../core/decimal"
import type { Pricing } from "../../core/pricing/types"
import { labelled, lineAdjustments, others, shippingAdjustments } from "../adjustments"
import { type AmountRow, exact, type PartRow } from "../amounts"
import type { CartRow } from "./read-cart"

/** Names the reward in the metadata of a line that it gives. Anyone can write it, so it grants nothing. */
export const REWARD_LINE_KEY = "loyalty_reward_id"

const FIELDS = ["total", "tax_total", "discount_total", "item_total"] as const

export type Totals = Record<(typeof FIELDS)[number], Decimal>

/** Medusa's own arithmetic, on a copy, since it changes what it is given. */
export function totalsOf(cart: CartRow): Totals {
  const copy = (amount: BigNumberInput): string => MathBN.convert(amount).toFixed()
  const amount = (row: AmountRow): { amount: string } => ({
    amount: copy(row.raw_amount ?? row.amount),
  })
  const part = (row: PartRow): object => ({
    id: row.id,
    is_tax_inclusive: row.is_tax_inclusive,
    tax_lines: (row.tax_lines ?? []).map(({ rate }) => ({ rate: copy(rate) })),
    adjustments: (row.adjustments ?? []).map((it) => ({
      ...amount(it),
      is_tax_inclusive: it.is_tax_inclusive,
    })),
  })
  const decorated = decorateCartTotals({
    currency_code: cart.currency_code,
    items: cart.items.map((item) => ({
      ...part(item),
      unit_price: copy(item.raw_unit_price ?? item.unit_price),
      quantity: copy(item.quantity),
    })),
    shipping_methods: cart.shipping_methods.map((it) => ({ ...part(it), ...amount(it) })),
    credit_lines: (cart.credit_lines ?? []).map(amount),
  }) as Partial<Record<keyof Totals, BigNumberInput>>
  return Object.fromEntries(FIELDS.map((field) => [field, exact(decorated[field] ?? 0)])) as Totals
}

/**
 * The cart with its loyalty adjustments replaced by those of `pricing`, or removed if it is null.
 * `label` describes those of points, on a cart that is to be written.
 */
export function withPricing<Cart extends CartRow>(
  cart: Cart,
  pricing: Pricing | null,
  label?: string
): Cart {
  const wanted = new Map([
    ...(pricing?.lines ?? []).map((it) => [it.id, lineAdjustments(it)] as const),
    ...(pricing?.shipping ?? []).map((it) => [it.id, shippingAdjustments(it)] as const),
  ])
  const adjusted = <Part extends PartRow>(part: Part): Part => ({
    ...part,
    adjustments: [
      ...others(part),
      ...(wanted.get(part.id) ?? []).map((it) => ({
        id: "",
        ...(label ? labelled(it, label) : it),
      })),
    ],
  })
  return {
    ...cart,
    items: cart.items.map(adjusted),
    shipping_methods: cart.shipping_methods.map(adjusted),
  }
}
