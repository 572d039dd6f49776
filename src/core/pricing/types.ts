import type { Line, Shipping } from "../basket"
import type { Decimal } from "../decimal"
import type { Program } from "../program"
import type { Refusal } from "../refusal"

/** The `reward_id` of an entry that pays with points. */
export const POINTS = "points"

/** One thing that a shopper asks for. */
export interface RedeemEntry {
  reward_id: string
  /** For points: how many. Without it, as many as possible. */
  amount?: number
  /** `"order"`, `"shipping"` or a line's id. */
  target: string
}

export interface PricingRequest {
  entries: readonly RedeemEntry[]
  program: Program
  /** The points that may be spent. */
  balance: number
  /**
   * `"ask"` prices a new request, and refuses more points than the balance. `"keep"` prices an
   * earlier one on a cart that may have changed, and uses what there is.
   */
  mode: "ask" | "keep"
}

/** What one entry came to. */
export interface Outcome {
  entry: RedeemEntry
  points: number
  discount: Decimal
  refusal: Refusal | null
}

export type DiscountSource = "points" | "reward"

/** What is taken off one part, at the price the shopper sees. */
export type Discounts = Record<DiscountSource, Decimal>

/** A part with its discounts. Its `value` is still the one before them. */
export type Discounted<Part> = Part & { discounts: Discounts }

export interface Pricing {
  lines: Discounted<Line>[]
  shipping: Discounted<Shipping>[]
  /** In the order of the entries. */
  outcomes: Outcome[]
  /** Points spent as money. */
  points: { goods: number; shipping: number }
  /** All points that this costs. */
  spent: number
  /** The most points that the goods could take. */
  max_redeemable: number
}
