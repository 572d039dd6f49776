import type { Listing, Money } from "../listing"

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

export interface Reward extends Listing {
  /** Null for a reward that is only ever granted. */
  point_cost: number | null
  voucher_count: number
  voucher_valid_days: number | null
  activation_minutes: number | null
  benefit: Benefit
}

const TERMS = [
  "id",
  "name",
  "description",
  "fine_print",
  "image_url",
  "translations",
  "category",
  "external_id",
  "min_order_values",
  "sales_channel_ids",
  "benefit",
  "voucher_count",
  "voucher_valid_days",
  "activation_minutes",
] as const

/** The fields that a voucher copies from its reward, so that edits and deletion do not reach it. */
export type RewardTerms = Pick<Reward, (typeof TERMS)[number]>

export function termsOfReward(reward: Reward): RewardTerms {
  return Object.fromEntries(TERMS.map((field) => [field, reward[field]])) as RewardTerms
}
