import type { BigNumberInput } from "@medusajs/framework/types"
import { MathBN } from "@medusajs/framework/utils"
import { displayed, type Line, type Priced } from "../core/basket"
import { decimal, type Decimal, ONE, sum, times } from "../core/decimal"

/** Medusa keeps each amount twice: as a double, and exactly under `raw_`. */
export interface AmountRow {
  amount: BigNumberInput
  raw_amount?: BigNumberInput
}

export interface AdjustmentRow extends AmountRow {
  id: string
  code?: string | null
  description?: string | null
  provider_id?: string | null
  promotion_id?: string | null
  is_tax_inclusive?: boolean
}

/** What a cart's and an order's lines and shipping methods have in common. */
export interface PartRow {
  id: string
  is_tax_inclusive: boolean
  /** A line has a title, and a shipping method a name. */
  title?: string | null
  name?: string | null
  tax_lines?: { rate: BigNumberInput }[]
  adjustments?: AdjustmentRow[]
}

export interface ItemRow extends PartRow {
  quantity: BigNumberInput
  unit_price: BigNumberInput
  raw_unit_price?: BigNumberInput
  /** The price before a sale. */
  compare_at_unit_price?: BigNumberInput | null
  is_discountable: boolean
  is_giftcard: boolean
  is_custom_price?: boolean
  metadata?: Record<string, unknown> | null
  product_id?: string | null
  variant_id?: string | null
  variant_sku?: string | null
}

export function exact(amount: BigNumberInput): Decimal {
  return decimal(MathBN.convert(amount).toFixed())
}

export function amountOf(row: AmountRow): Decimal {
  return exact(row.raw_amount ?? row.amount)
}

export function taxOf(part: PartRow): Pick<Priced, "tax_rate" | "tax_inclusive"> {
  const percent = sum((part.tax_lines ?? []).map((line) => exact(line.rate)))
  return { tax_rate: times(percent, ONE / 100n), tax_inclusive: part.is_tax_inclusive }
}

/** What adjustments take off a part, at the price that the shopper sees. */
export function takenOff(part: PartRow, adjustments: readonly AdjustmentRow[]): Decimal {
  const tax = taxOf(part)
  return sum(adjustments.map((it) => displayed(amountOf(it), it.is_tax_inclusive ?? false, tax)))
}

export function pricedOf(part: PartRow, price: Decimal, promotions: AdjustmentRow[]): Priced {
  const title = part.title ?? part.name ?? undefined
  return { id: part.id, title, value: price - takenOff(part, promotions), ...taxOf(part) }
}

export function isOnSale({ unit_price, compare_at_unit_price }: ItemRow): boolean {
  return !!compare_at_unit_price && exact(compare_at_unit_price) > exact(unit_price)
}

export function lineOf(item: ItemRow, promotions: AdjustmentRow[]): Line {
  const quantity = exact(item.quantity)
  return {
    ...pricedOf(item, times(exact(item.raw_unit_price ?? item.unit_price), quantity), promotions),
    quantity,
    discountable: item.is_discountable,
    gift_card: item.is_giftcard,
    product_id: item.product_id ?? null,
    variant_id: item.variant_id ?? null,
    sku: item.variant_sku ?? null,
    on_sale: isOnSale(item) || undefined,
  }
}
