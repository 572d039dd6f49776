import type { ChangeReason } from "../../core/tiers/review"

export const TierEvents = {
  REACHED: "loyalty.tier_reached",
  LOST: "loyalty.tier_lost",
  LAPSING: "loyalty.tier_lapsing",
  /** A tier or the window has changed. It starts the reassignment of customers. */
  RULES_CHANGED: "loyalty.tier_rules_changed",
  /** Some customers may have stopped or started being members. A subscriber reviews their tiers. */
  REVIEW_DUE: "loyalty.tier_review_due",
  /** A checkout was refused for a tier's promotion. A subscriber then takes it off the cart. */
  CART_OUTDATED: "loyalty.tier_cart_outdated",
} as const

interface Changed {
  /** The id of the change in the customer's tier history. A repeated event has the same id. */
  change_id: string
  customer_id: string
  tier_id: string
  reason: ChangeReason
}

export interface TierEventData {
  "loyalty.tier_reached": Changed & { previous_tier_id: string | null; expires_at: string | null }
  "loyalty.tier_lost": Changed & { next_tier_id: string | null }
  "loyalty.tier_lapsing": {
    customer_id: string
    tier_id: string
    expires_at: string
    next_tier_id: string | null
  }
}

export type TierEvent = {
  [Name in keyof TierEventData]: { name: Name; data: TierEventData[Name] }
}[keyof TierEventData]
