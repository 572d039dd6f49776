import type { Currency, Line, Priced } from "../basket"
import type { Decimal } from "../decimal"
import type { Discounted } from "../pricing/types"

/** A part of an order, with the points that still pay for the whole of it, returned or not. */
export type OrderPart<Part extends Priced = Priced> = Discounted<Part> & {
  points: Decimal
  /** The share of its rewards that edits have left on it, from 0 to 1. By default all. */
  reward_share?: Decimal
}

export type OrderLine = OrderPart<Line> & {
  /** Units that the store has received back. */
  returned: Decimal
  /** Units that an exchange is still waiting for. */
  exchanged?: Decimal
}

/** Where one use of a reward lies. */
export interface RewardPlace {
  on: "goods" | "free_product" | "shipping"
  /** Each weighs as much as the reward took off it. With none, it lies on the order as a whole. */
  lines: { id: string; weight: Decimal }[]
}

export interface Units {
  line_id: string
  quantity: Decimal
}

/** A claim that sends new goods in the place of others. */
export interface OrderClaim {
  /** The units to be sent back, and how many of them have arrived. */
  inbound: (Units & { received: Decimal })[]
  replacements: Units[]
}

/**
 * An order as it now stands, whether it is Medusa's or was made elsewhere. It is stored with its
 * purchase, and one that was stored in format 1 has none of the optional fields.
 */
export interface OrderState {
  currency: Currency
  canceled: boolean
  lines: OrderLine[]
  shipping: OrderPart[]
  /** Oldest first. */
  claims: OrderClaim[]
  /** What the total holds beside its parts, such as a tip. */
  extra: Decimal
  /** All that was ever paid, gift cards included. */
  paid: Decimal
  refunded: Decimal
  /** How much of the price the store has let go of, by refunds and by writing off what was due. */
  forgiven?: Decimal
  /** One for each reward that the order was placed with. */
  rewards?: RewardPlace[]
  /** The points that paid for it when it was placed. */
  points_paid: number
}
