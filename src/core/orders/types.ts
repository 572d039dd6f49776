import type { Currency, Line, Priced } from "../basket"
import type { Decimal } from "../decimal"
import type { Discounted } from "../pricing/types"

/** A line or shipping method, with the points that pay for all of it, returned units included. */
export type OrderPart<Part extends Priced = Priced> = Discounted<Part> & {
  points: Decimal
  /** The share of the part's reward discount that edits have left, from 0 to 1. By default 1. */
  reward_share?: Decimal
}

export type OrderLine = OrderPart<Line> & {
  /** Units that the store has received back. */
  returned: Decimal
  /** Units that an exchange is still waiting for. */
  exchanged?: Decimal
}

/** What one use of a reward applies to. */
export interface RewardPlace {
  on: "goods" | "free_product" | "shipping"
  /**
   * `weight` is the reward's discount on the line. With no lines, it applies to the whole order.
   */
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
 * The current state of a Medusa order or a till's sale. It is stored with the purchase. A state
 * stored in format 1 has none of the optional fields.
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
  /** How much of the price the store has given up, by refunds and by writing off what was due. */
  forgiven?: Decimal
  /** One for each reward that the order was placed with. */
  rewards?: RewardPlace[]
  /** The points that paid for the order when it was placed. */
  points_paid: number
}
