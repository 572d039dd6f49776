import type { Listing, Money } from "../listing"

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

export interface Offer extends Listing {
  trigger: Trigger
  award: Award
}
