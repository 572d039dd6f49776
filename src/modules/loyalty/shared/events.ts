import type { EntryType } from "../../../wire/points"
import type { VoucherSource } from "../../../wire/rewards"

export const LoyaltyEvents = {
  ACCOUNT_OPENED: "loyalty.account_opened",
  ACCOUNTS_MERGED: "loyalty.accounts_merged",
  BALANCE_CHANGED: "loyalty.balance_changed",
  POINTS_EXPIRING: "loyalty.points_expiring",
  VOUCHER_ISSUED: "loyalty.voucher_issued",
  VOUCHER_USED: "loyalty.voucher_used",
  VOUCHER_EXPIRING: "loyalty.voucher_expiring",
} as const

/** A checkout was refused since its cart is outside the program. A subscriber then reprices it. */
export const CART_BARRED = "loyalty.cart_barred"

export interface LoyaltyEventData {
  "loyalty.account_opened": { account_id: string; customer_id: string }
  "loyalty.accounts_merged": {
    merge_id: string
    customer_id: string
    from_customer_id: string
    points: number
  }
  "loyalty.balance_changed": {
    entry_id: string
    customer_id: string
    type: EntryType
    points: number
    balance_after: number
    order_id: string | null
    purchase_id: string | null
  }
  "loyalty.points_expiring": { customer_id: string; points: number; expires_at: string }
  "loyalty.voucher_issued": {
    voucher_id: string
    customer_id: string
    reward_id: string
    source: VoucherSource
  }
  "loyalty.voucher_used": {
    voucher_id: string
    customer_id: string
    reward_id: string
    purchase_id: string | null
  }
  "loyalty.voucher_expiring": { voucher_id: string; customer_id: string; expires_at: string }
}

export type LoyaltyEvent = {
  [Name in keyof LoyaltyEventData]: { name: Name; data: LoyaltyEventData[Name] }
}[keyof LoyaltyEventData]
