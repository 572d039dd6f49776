import type { ListQuery } from "./lists"
import type { GivenAward, NotificationKind, OpenOffer } from "./offers"
import type { LinePoints } from "./quotes"
import type { RefusalCode } from "./refusal-codes"
import type { OpenReward } from "./rewards"
import type { OpenTier, TierTerms } from "./tiers"

/** The settings of the program that anyone may read. */
export interface ProgramRules {
  enabled: boolean
  rates: Rate[]
  earn_basis: "displayed" | "net" | "gross"
  earn_on_shipping: boolean
  release_on: "placed" | "paid"
  pending_days: number
  min_redeem_points: number
  max_redeem_share: number
  /** By currency. Points leave either nothing to pay, or at least this much. */
  min_payable: Record<string, number>
  expiry: ExpiryRule | null
  time_zone: string
  /** Where orders earn and redeem. Empty: everywhere. */
  sales_channel_ids: string[]
  /** Off: nothing new is earned, and points can still be spent. */
  earning_enabled: boolean
  /** Off: a line with a Medusa promotion, other than its tier's, takes no points or discount reward. */
  combine_with_promotions: boolean
  points_name: PointsName
  /** A guest's order earns, and the points wait for its address. */
  guest_earning: boolean
  /** What a registered customer must do to get the points that wait for their address. */
  claim_on: "verified_email" | "registration"
}

/** What one point, and any other number of points, are called. */
export interface PointsName {
  one: string
  other: string
  /** By locale. */
  translations?: Record<string, { one: string; other: string }>
}

export interface Program extends ProgramRules {
  /** False if `sales_channel_ids` leaves out every channel of the request's publishable key. */
  on_this_channel: boolean
  /** Some products earn at another rate, or take no points. A quote gives each one's figure. */
  has_product_rules: boolean
  /** The kinds that the store sends. */
  notification_kinds: NotificationKind[]
  tier_settings: TierTerms
  tiers: OpenTier[]
  rewards: OpenReward[]
  offers: OpenOffer[]
}

export interface Balance {
  /** What can be spent now. */
  points: number
  pending_points: number
  next_expiry: { points: number; expires_at: string } | null
  /** Points wait for the customer's address, and verifying it would bring them. */
  claim_waiting?: boolean
  /** False for someone who has opted out or is excluded. Their points are kept for their return. */
  member: boolean
}

/** All that the plugin stores about a customer. */
export interface CustomerData {
  customer_id: string
  created_at: string
  /** By kind, such as `entries`: the rows as they are stored. Their fields may change in any release. */
  records: Record<string, Record<string, unknown>[]>
}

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
  /** The reward that these points bought, or came back from. */
  reward?: { id: string; name: string } | null
  /** The number by which the shopper knows the order. */
  order_display_id?: number | null
  /** For a purchase outside Medusa, such as a till's receipt. */
  external_id?: string | null
  /** What staff wrote to the customer about an adjustment. */
  note?: string | null
  occurred_at: string
}

export interface HistoryQuery extends ListQuery<"occurred_at" | "points"> {
  type?: EntryType
  order_id?: string
}

export interface PurchasesQuery extends ListQuery<
  "occurred_at" | "earned_points" | "spent_points"
> {
  order_id?: string
  external_id?: string
}

export type EntryType = "earn" | "redeem" | "restore" | "reverse" | "expire" | "adjust"

export interface Rate {
  currency_code: string
  /** Points earned for each 1.00. */
  earn_rate: number
  /** What one point takes off a price. */
  point_value: number
}

export type ExpiryRule =
  { mode: "age" | "inactivity"; days: number } | { mode: "calendar"; month: number; day: number }

/** A purchase as the API shows it. */
export interface Purchase {
  id: string
  order_id: string | null
  external_id: string | null
  customer_id: string | null
  currency_code: string
  sales_channel_id: string | null
  spend: number
  /** The part of `spend` that counts for tiers. */
  tier_spend: number
  refunded: number
  /** Earned and pending points both include the purchase's awards. */
  earned_points: number
  pending_points: number
  awards: GivenAward[]
  /** Points spent as money. The cost of rewards is under `rewards`. */
  spent_points: number
  /** Points that were spent as money and have come back. */
  restored_points: number
  rewards: {
    reward_id: string
    name: string
    voucher_id: string | null
    point_cost: number
    /** The part of the reward's cost that has come back. */
    restored_points: number
    /** The whole reward has come back: its voucher, or its cost. */
    returned: boolean
  }[]
  earn_rate: number
  multiplier: number
  /** Why the purchase is outside the program, and so earns nothing and counts for no tier. */
  barred?: RefusalCode
  /** Why the purchase earned what it did. Left out if it was recorded without an explanation. */
  lines?: LinePoints[]
  occurred_at: string
  release_at: string | null
}

/** What a return or a refund would do to the points. */
export interface PurchasePreview {
  /** Spent points, and the cost of rewards, that would come back. */
  points_restored: number
  /** Earned points that would be taken back. Pending ones are not among them. */
  points_reversed: number
  /** How many vouchers could be used again. */
  vouchers_restored: number
  balance_after: number
}
