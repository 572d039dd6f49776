import { type Decimal, NOISE } from "../decimal"

/** Amounts with tax. */
export interface Amounts {
  goods: Decimal
  shipping: Decimal
}

/** Whether an amount is at least one minor unit. Medusa does not round, so less counts as none. */
export function isSome(amount: Decimal, unit: Decimal): boolean {
  return amount + NOISE >= unit
}

/**
 * Divides a refund made without a return or an edit. It goes to the shipping first, unless it is
 * more than the shipping and covers all that was paid for the goods.
 */
export function divideRefund(refund: Decimal, paid: Amounts, unit: Decimal): Amounts {
  const partOf = (whole: Decimal, offered: Decimal): Decimal =>
    !isSome(offered, unit) ? 0n : isSome(whole - offered, unit) ? offered : whole

  if (isSome(refund - paid.shipping, unit) && !isSome(paid.goods - refund, unit)) {
    return { goods: paid.goods, shipping: partOf(paid.shipping, refund - paid.goods) }
  }
  return {
    goods: partOf(paid.goods, refund - paid.shipping),
    shipping: partOf(paid.shipping, refund),
  }
}
