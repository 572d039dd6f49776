import type { ListQuery } from "./lists"
import type { RefusalCode } from "./refusal-codes"

/** What rewards and offers share. The texts are in the request's locale. */
export interface ListingFields {
  id: string
  name: string
  description: string | null
  fine_print: string | null
  image_url: string | null
  category: string | null
  external_id: string | null
  metadata: Record<string, unknown> | null
  publish_at: string | null
  expire_at: string | null
  requires_activation: boolean
  min_order_values: Money
  limits: {
    global: number | null
    per_customer: number | null
    /** The calendar period within which `per_customer` counts. Null for all time. */
    period: LimitPeriod | null
    /** For rewards only: how often one order may use the reward. */
    per_order?: number | null
    activations: number | null
  }
}

/** In the program's time zone. A week starts on Monday. */
export type LimitPeriod = "day" | "week" | "month" | "year"

export interface Listing extends ListingFields {
  activation_status: "does_not_require_activation" | "requires_activation" | "activated"
}

/** What a listing adds for a signed-in customer. */
export interface Eligibility {
  /** Visible, and in no need of further activation. */
  eligible: boolean
  fulfillment_count: number
}

export interface ListingQuery {
  q?: string
  category?: string
  external_id?: string
}

export interface RewardFields {
  /** Null for a reward that is only ever granted. */
  point_cost: number | null
  voucher_count: number
  voucher_valid_days: number | null
  activation_minutes: number | null
  benefit: Benefit
}

export type OpenReward = Listing & RewardFields

export interface Reward extends OpenReward, Eligibility {
  /** Whether it can be bought with points now. */
  can_redeem: boolean
  missing_points: number
  /** With a `cart_id`: what it would do on that cart. */
  cart?: RewardOnCart
}

export interface RewardsQuery extends ListQuery<"name" | "point_cost">, ListingQuery {
  cart_id?: string
}

/** What a voucher keeps of its reward, whatever becomes of that. */
export type RewardTerms = Pick<
  OpenReward,
  | "id"
  | "name"
  | "description"
  | "fine_print"
  | "image_url"
  | "category"
  | "external_id"
  | "min_order_values"
  | "benefit"
  | "voucher_count"
  | "voucher_valid_days"
  | "activation_minutes"
>

export interface Voucher {
  id: string
  code: string
  state: VoucherState
  reward: RewardTerms
  source: VoucherSource
  redemption_id: string
  purchase_id: string | null
  order_id: string | null
  /** Its code is the voucher's. */
  gift_card: { id: string | null; currency_code: string; amount: number } | null
  expires_at: string | null
  reserved_until: string | null
  used_at: string | null
  created_at: string
}

export interface VouchersQuery extends ListQuery<"created_at" | "expires_at"> {
  state?: VoucherState
  reward_id?: string
}

export interface Redemption {
  id: string
  state: RedemptionState
  reward: RewardTerms
  point_cost: number
  returnable: boolean
  reserved_until: string | null
  external_id: string | null
  vouchers: Voucher[]
  created_at: string
}

export interface RedemptionsQuery extends ListQuery<"created_at" | "point_cost"> {
  state?: RedemptionState
  returnable?: boolean
  reward_id?: string
}

export interface RedemptionBody {
  reward_id: string
  external_id?: string
  /** For a gift card. By default the store's. */
  currency_code?: string
  /** The same key buys once, however often it is sent. */
  idempotency_key?: string
}

/** An amount for each currency. */
export type Money = Record<string, number>

export type Level = "product" | "order" | "shipping"

export interface DiscountBenefit {
  type: "discount"
  level: Level
  /** A discount has either `amounts` or `percentage`. */
  amounts?: Money
  percentage?: number
  max_amounts?: Money
  /** With either list, only the goods in one of them are discounted. */
  product_ids?: string[]
  category_ids?: string[]
}

export interface ProductBenefit {
  type: "product"
  /** `"replace"` swaps one unit of a listed variant for this product, at the original's price. */
  mode: "add" | "replace"
  variant_id: string
  quantity: number
  replaces_variant_ids?: string[]
}

export type Benefit =
  | DiscountBenefit
  | ProductBenefit
  | { type: "gift_card"; amounts: Money }
  | { type: "manual"; instructions?: string | null }

export type VoucherState = "available" | "active" | "used" | "expired" | "canceled"

/** Bought with points, granted by staff, or awarded by an offer. */
export type VoucherSource = "redemption" | "grant" | "offer"

export type RedemptionState = "unfulfilled" | "fulfilled" | "canceled"

/** What a reward would do on a cart, beside the rewards that are on it. */
export interface RewardOnCart {
  /** The `target` to send. For a product discount, the most expensive line that it covers. */
  target: string
  discount: number
  /** The points that the reward costs. 0 with a voucher. */
  point_cost: number
  applied: boolean
  error?: string
  error_code?: RefusalCode
}
