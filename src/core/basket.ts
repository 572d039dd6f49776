import { type Decimal, ONE, over, times } from "./decimal"

/** Something with a price: a line of goods or a shipping method. */
export interface Priced {
  id: string
  /** The whole of it, at the price the shopper sees, after Medusa's promotions. */
  value: Decimal
  /** A fraction: 19% is 0.19. */
  tax_rate: Decimal
  tax_inclusive: boolean
}

export interface Line extends Priced {
  quantity: Decimal
  discountable: boolean
  gift_card: boolean
  product_id: string | null
  variant_id: string | null
  sku: string | null
}

export interface Shipping extends Priced {
  /** An order takes one adjustment for each shipping method, and a Medusa promotion comes first. */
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
  /** Credit that will not shrink with the total, so that discounts must leave this much to pay. */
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

/** An amount that is given with or without tax, as the shopper sees it on this part. */
export function displayed(amount: Decimal, amountIncludesTax: boolean, part: Taxed): Decimal {
  const given = { tax_rate: part.tax_rate, tax_inclusive: amountIncludesTax }
  return part.tax_inclusive ? gross(amount, given) : net(amount, given)
}
