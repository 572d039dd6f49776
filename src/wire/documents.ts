import type { RefusalCode } from "./refusal-codes"

/** What a client should show: new values, no change, a product to add, or one to remove. */
export type DocumentAction = "UPDATE" | "READ" | "CREATE" | "DELETE"

export interface DocumentEntry {
  reward_id?: string
  /** Another name for `reward_id`. */
  id?: string
  voucher_id?: string
  /** The code of one of the customer's own vouchers, in any letter case and with any spaces or dashes. */
  voucher_code?: string | null
  amount?: number
  [field: string]: unknown
}

export interface RedeemedEntry {
  id: string
  action: DocumentAction
  /** For points, how many are used. For a reward, 1 if it is used. */
  amount: number
  /** Null for a reward that is paid for with points. */
  voucher_id?: string | null
  point_cost?: number
  discount_value?: number
  reward?: { id: string; name: string; [field: string]: unknown }
  error?: string
  error_code?: RefusalCode
  [field: string]: unknown
}

export interface RedemptionsResult {
  redeemed: RedeemedEntry[]
  value: number
  amount: number
  discount_value: number
  /** A fraction of the level's original value. */
  discount_percent: number
  action: DocumentAction
  /** On a product that a reward added: that reward's id. */
  added_by?: string
  [field: string]: unknown
}

/** A product, the shipping or the order. Fields that the plugin does not know pass through. */
export interface DocumentLevel {
  redeem?: DocumentEntry[]
  redemptions_result?: RedemptionsResult
  [field: string]: unknown
}

export interface DocumentProduct extends DocumentLevel {
  sku?: string | null
  variant_id?: string | null
  /** The quantity. */
  amount?: number
  /** The value of the whole line. */
  value: number
  /** For product rules. By default, whether the variant has a sale price in Medusa now. */
  on_sale?: boolean
}

/** An order that has no Medusa cart. */
export interface OrderDocument extends DocumentLevel {
  currency_code?: string
  products?: DocumentProduct[]
  shipping?: DocumentLevel & { value: number }
  /** By default the sum of its parts, which it may exceed by tax or a tip. */
  value?: number
}
