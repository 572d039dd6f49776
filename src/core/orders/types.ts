import type { Currency, Line, Priced } from "../basket"
import type { Decimal } from "../decimal"
import type { Discounted } from "../pricing/types"

/** A part of an order, with the points that still pay for the whole of it, returned or not. */
export type OrderPart<Part extends Priced = Priced> = Discounted<Part> & { points: Decimal }

export type OrderLine = OrderPart<Line> & {
  /** Units that the store has received back. */
  returned: Decimal
}

export interface Units {
  line_id: string
  quantity: Decimal
}

/** A claim that sends new goods in the place of others. */
export interface Claim {
  /** The units to be sent back, and how many of them have arrived. */
  inbound: (Units & { received: Decimal })[]
  replacements: Units[]
}

/** An order as it now stands, whether it is Medusa's or was made elsewhere. */
export interface OrderState {
  currency: Currency
  canceled: boolean
  lines: OrderLine[]
  shipping: OrderPart[]
  /** Oldest first. */
  claims: Claim[]
  /** What the total holds beside its parts, such as a tip. */
  extra: Decimal
  /** All that was ever paid, gift cards included. */
  paid: Decimal
  refunded: Decimal
  /** The points that paid for it when it was placed. */
  points_paid: number
}
