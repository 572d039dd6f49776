import type { OrderDocument } from "./documents"
import type { RefusalCode } from "./refusal-codes"
import type { TierOutlook } from "./tiers"

export interface RedeemEntry {
  /** A reward's id, or `"points"`. Needed unless a voucher is named. */
  reward_id?: string
  voucher_id?: string
  /** The code of one of the customer's own vouchers, in any letter case and with any spaces or dashes. */
  voucher_code?: string
  /** For points. Without it, as many as possible. */
  amount?: number
  /** `"order"` (the default), `"shipping"` or a line item's id. */
  target?: string
}

export interface RedeemBody {
  redeem: RedeemEntry[]
  /** Refuses with `total_mismatch` if the cart would come to anything else. */
  expected_total?: number
}

/** The least that a cart has. `createLoyaltyClient<HttpTypes.StoreCart>` gives Medusa's full type. */
export interface BasicCart {
  id: string
  currency_code: string
  total: number
}

export interface CartQuery {
  /** As on Medusa's cart routes. */
  fields?: string
}

export interface PointsPreview {
  balance: number
  /** The most points that could be spent on the goods. */
  max_redeemable: number
  redeemed: number
  earned: number
  /** The balance right after the order, without earned points that will be pending. */
  balance_after: number
}

export interface PreviewEntry {
  reward_id: string
  /** The voucher that a reward uses. */
  voucher_id?: string
  target: string
  /** For points, how many are used. For a reward, 1 if it is used. */
  amount: number
  /** What a reward costs, if no voucher pays for it. */
  point_cost?: number
  discount: number
  error?: string
  error_code?: RefusalCode
}

export interface CartPreview {
  /** The cart as an order document, at the prices the shopper sees, after Medusa's promotions. */
  order: OrderDocument
  redeem: PreviewEntry[]
  total: number
  tax_total: number
  discount_total: number
  /** An outside provider prices the shipping, so the total may still move. */
  estimated: boolean
  points: PointsPreview
  tier: TierOutlook
}
