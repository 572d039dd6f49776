import { type Decimal, ONE, over, times } from "./decimal"

/** Something with a price: a line of goods or a shipping method. */
export interface Priced {
  id: string
  /** The value of the whole line or method, as the shopper sees it, after Medusa's promotions. */
  value: Decimal
  /** A fraction: 19% is 0.19. */
  tax_rate: Decimal
  tax_inclusive: boolean
  /** For explaining what it earns. */
  title?: string
}

export interface Line extends Priced {
  quantity: Decimal
  discountable: boolean
  gift_card: boolean
  product_id: string | null
  variant_id: string | null
  sku: string | null
  /** Sold at a sale price. */
  on_sale?: boolean
  /** In a cart: the codes of the Medusa promotions that lower the line's price. */
  promotion_codes?: string[]
  /** The product rule that matched. A purchase stores it with the line. */
  rule?: LineRule
  /** The multiple from the store's earning hook, by default 1. A purchase stores it too. */
  earning_multiple?: number
}

/** What a product rule decides for a line. */
export interface LineRule {
  name: string
  earn_multiplier: number
  /** Whether points and discount rewards may come off the line. */
  redeemable: boolean
  counts_for_tiers: boolean
}

export interface Shipping extends Priced {
  /** True if a Medusa promotion has the one adjustment that an order allows on this method. */
  promoted: boolean
}

export interface Currency {
  code: string
  /** The smallest amount that can be paid. */
  unit: Decimal
}

/** A cart or an order document, before any loyalty discount. */
export interface Basket {
  currency: Currency
  lines: Line[]
  shipping: Shipping[]
  /** Store credit on the cart. It does not shrink with the total, so discounts must leave room. */
  prepaid: Decimal
}

type Taxed = Pick<Priced, "tax_rate" | "tax_inclusive">

/** A displayed amount with tax. */
export function gross(amount: Decimal, { tax_rate, tax_inclusive }: Taxed): Decimal {
  return tax_inclusive ? amount : times(amount, ONE + tax_rate)
}

/** A displayed amount without tax. */
export function net(amount: Decimal, { tax_rate, tax_inclusive }: Taxed): Decimal {
  return tax_inclusive ? over(amount, ONE + tax_rate) : amount
}

/** Converts an amount, given with or without tax, to how the shopper sees prices on `part`. */
export function displayed(amount: Decimal, amountIncludesTax: boolean, part: Taxed): Decimal {
  const given = { tax_rate: part.tax_rate, tax_inclusive: amountIncludesTax }
  return part.tax_inclusive ? gross(amount, given) : net(amount, given)
}
