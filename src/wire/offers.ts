import type { ListQuery } from "./lists"
import type { Eligibility, Listing, ListingQuery, Money } from "./rewards"

export interface OpenOffer extends Listing {
  award: Award
  trigger: Trigger
}

export interface Offer extends OpenOffer, Eligibility {
  /** For visits, and for spend, which has a currency. */
  progress: {
    current: number
    target: number
    remaining: number
    currency_code: string | null
  } | null
}

export interface OffersQuery extends ListQuery<"name">, ListingQuery {
  /** For the progress of spend. By default, the one in which the customer is furthest. */
  currency_code?: string
}

export interface Profile {
  /** Also the member's code, which they show at a counter. */
  customer_id: string
  /** As `1990-12-31`, or `--12-31` with no year. A customer can set it once, and add the year. */
  birthday: string | null
  notifications: Record<NotificationKind, boolean>
  referral_code: string | null
  /** How many friends have entered the code. */
  referral_count: number
  /** Whether this customer has entered a friend's code. */
  referred: boolean
  /** The customer has chosen not to take part. Their points are kept for their return. */
  opted_out: boolean
}

export interface ProfileChanges {
  birthday?: string | null
  /** For all kinds, or for some. */
  notifications?: boolean | Partial<Profile["notifications"]>
  opted_out?: boolean
}

/** An award has exactly one of these fields. */
export interface Award {
  points?: number
  multiplier?: number
  reward_id?: string
}

export interface PurchaseTrigger {
  type: "purchase"
  /** With any of the three lists, the order needs a product that is in one of them. */
  product_ids: string[]
  category_ids: string[]
  collection_ids: string[]
  /** Sunday is 0. */
  weekdays: number[]
  first_purchase: boolean
}

export type Trigger =
  | PurchaseTrigger
  | { type: "visits"; threshold: number }
  | { type: "spend"; thresholds: Money }
  | { type: "signup" }
  | { type: "birthday" }
  | { type: "tier_reached"; tier_id: string }
  | { type: "referral"; friend_award?: Award | null }
  | { type: "action"; key: string }

export type NotificationKind =
  | "points_earned"
  | "points_expiring"
  | "voucher_granted"
  | "voucher_expiring"
  | "tier_reached"
  | "tier_lapsing"
  | "welcome"
  | "reward_reachable"
  | "points_waiting"

/** An award as the API shows it. */
export interface GivenAward {
  id: string
  offer_id: string
  name: string
  points: number
  pending_points: number
  multiplier: number | null
  reward_id: string | null
  voucher_ids: string[]
}
