/** What reaches a tier: spend, points that were earned and not taken back, or orders. */
export type TierBasis = "spend" | "points" | "orders"

/** In a store's answers, the name and the description are in the request's locale. */
export interface Tier {
  id: string
  name: string
  description: string | null
  color: string | null
  icon_url: string | null
  earn_multiplier: number
  tier_rules: { id: string; currency_code: string; min_purchase_value: number }[]
  /** The threshold while tiers go by points. */
  min_points: number | null
  /** The threshold while tiers go by orders. */
  min_orders: number | null
}

/** A tier as the program shows it to everyone. */
export interface OpenTier extends Tier {
  /** What its promotion takes off, while that is active. The promotion's code is not told. */
  discount: TierDiscount | null
}

export interface TierDiscount {
  type: "percentage" | "fixed"
  value: number
  /** Of a fixed amount. */
  currency_code: string | null
  target_type: "order" | "items" | "shipping_methods"
  /** It holds only for some carts, products or shipping options. */
  has_conditions: boolean
}

/** What counts towards a tier. */
export interface TierTerms {
  basis: TierBasis
  window: "lifetime" | "rolling" | "calendar_year"
  window_days: number | null
}

export interface NextTier<Shown extends Tier = Tier> {
  current_tier: Shown | null
  /** What the values and amounts here count: money in `currency_code`, points or orders. */
  basis: TierBasis
  current_purchase_value: number
  currency_code: string
  /** The spend as a share of the next threshold, from 0 to 1. It is 1 at the top. */
  progress: number
  expires_at: string | null
  amount_to_keep: number | null
  next_tier_upgrade: {
    tier: Shown
    required_amount: number
    current_purchase_value: number
    next_tier_min_purchase: number
  } | null
}

export interface NextTierQuery {
  region_id?: string
  currency_code?: string
}

export interface TierName {
  id: string
  name: string
}

export interface TierOutlook {
  current: TierName | null
  after: TierName | null
}
