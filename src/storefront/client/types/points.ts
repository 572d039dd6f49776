import type { ListQuery } from "./lists"
import type { OpenOffer } from "./offers"
import type { OpenReward } from "./rewards"
import type { Tier } from "./tiers"

export interface Program {
  enabled: boolean
  /** `earn_rate` is points for each 1.00, and `point_value` what one point takes off a price. */
  rates: { currency_code: string; earn_rate: number; point_value: number }[]
  earn_basis: "displayed" | "net" | "gross"
  earn_on_shipping: boolean
  release_on: "placed" | "paid"
  pending_days: number
  min_redeem_points: number
  max_redeem_share: number
  /** By currency. Points leave either nothing to pay, or at least this much. */
  min_payable: Record<string, number>
  expiry:
    | { mode: "age" | "inactivity"; days: number }
    | { mode: "calendar"; month: number; day: number }
    | null
  time_zone: string
  tiers: Tier[]
  rewards: OpenReward[]
  offers: OpenOffer[]
}

export interface Balance {
  /** What can be spent now. */
  points: number
  pending_points: number
  next_expiry: { points: number; expires_at: string } | null
}

export type EntryType = "earn" | "redeem" | "restore" | "reverse" | "expire" | "adjust"

export interface Entry {
  id: string
  type: EntryType
  /** Below zero for points that left the account. */
  points: number
  balance_after: number
  order_id: string | null
  purchase_id: string | null
  /** The kind of any other thing behind it, such as `"redemption"`. */
  reference: string | null
  reference_id: string | null
  /** The offer that gave or multiplied these points. */
  offer: { id: string; name: string } | null
  occurred_at: string
}

export interface HistoryQuery extends ListQuery<"occurred_at" | "points"> {
  type?: EntryType
  order_id?: string
}

export interface Purchase {
  id: string
  order_id: string | null
  external_id: string | null
  customer_id: string | null
  currency_code: string
  sales_channel_id: string | null
  spend: number
  refunded: number
  earned_points: number
  pending_points: number
  /** As money. What its rewards cost is beside them. */
  spent_points: number
  /** Spent on it as money, and given back since. */
  restored_points: number
  rewards: {
    reward_id: string
    name: string
    voucher_id: string | null
    point_cost: number
    /** The part of its cost that has come back. */
    restored_points: number
    /** It has come back whole: as its voucher, or as its cost. */
    returned: boolean
  }[]
  /** What offers gave. `earned_points` and `pending_points` include it. */
  awards: {
    offer_id: string
    name: string
    points: number
    pending_points: number
    multiplier: number | null
    reward_id: string | null
    voucher_ids: string[]
  }[]
  earn_rate: number
  multiplier: number
  occurred_at: string
  release_at: string | null
}

/** What a return would do to the points. */
export interface PurchasePreview {
  /** Spent points, and the cost of rewards, that would come back. */
  points_restored: number
  /** Earned points that would be taken back. */
  points_reversed: number
  /** How many vouchers could be used again. */
  vouchers_restored: number
  balance_after: number
}

export interface PurchasesQuery extends ListQuery<
  "occurred_at" | "earned_points" | "spent_points"
> {
  order_id?: string
  external_id?: string
}
