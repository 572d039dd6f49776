import type { Line, Shipping } from "../basket"
import type { Decimal } from "../decimal"
import type { LineRules } from "../product-rules"
import type { AppliedProgram } from "../program"
import type { Refusal } from "../refusal"
import type { RewardTerms } from "../rewards/types"
import type { Wallet } from "./wallet"

/** The `reward_id` of an entry that pays with points. */
export const POINTS = "points"

/** A shopper's request to use points or one reward. */
export interface RedeemEntry {
  /** `"points"` or a reward's id. Where a voucher is named, the voucher decides. */
  reward_id: string
  voucher_id?: string
  /** As it was typed. `withVoucherIds` replaces it, unless the customer has no such voucher. */
  voucher_code?: string
  /** For points: how many. Without it, as many as possible. */
  amount?: number
  /** `"order"`, `"shipping"` or a line's id. */
  target: string
  /** Set once the shopper has agreed to pay points for a reward: it never costs more. */
  max_cost?: number
  /** Set once a reward's product is in the basket. */
  given?: GivenProduct
}

export interface GivenProduct {
  line_id: string
  /** The line that lost a unit to this product. */
  replaced: (Pick<Line, "variant_id" | "sku"> & { line_id: string }) | null
}

/** One use of a reward, and what pays for it. */
export interface RewardUse {
  reward: RewardTerms
  /** Null for a reward that is paid for with points at checkout. */
  voucher_id: string | null
  /**
   * Whether this use pays points. False if a voucher, or an earlier use in the order, covers it.
   */
  buys: boolean
  point_cost: number
  /** The lines that the reward added or discounted, with each discount. Missing in format 1. */
  lines?: { id: string; variant_id: string | null; discount: string }[]
  /** What has come back since the order: some points of its cost, or the whole reward. */
  back?: { points: number; whole: boolean }
}

export interface PricingRequest {
  entries: readonly RedeemEntry[]
  program: AppliedProgram
  /** The program's product rules, ready for the basket's products and the wallet's. */
  rules?: LineRules
  /** The points that may be spent. */
  balance: number
  /**
   * `"ask"` prices a new request, and refuses more points than the balance. `"keep"` reprices an
   * earlier request on a cart that may have changed, and caps it at the balance.
   */
  mode: "ask" | "keep"
  wallet?: Wallet
  /** What gift cards can pay of the total that is left. */
  gift_card_funds?: Decimal | null
}

/** The result of one redeem entry. */
export interface Outcome {
  entry: RedeemEntry
  points: number
  discount: Decimal
  refusal: Refusal | null
  /** The entry's reward, if it was found. */
  reward?: RewardTerms
  /** Set if the reward is used. */
  use?: RewardUse
  given?: GivenProduct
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
  /** All points spent, as money and on rewards. */
  spent: number
  /** The most points that could be spent on the goods. */
  max_redeemable: number
}
