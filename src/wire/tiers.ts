export interface Tier {
  id: string
  name: string
  description: string | null
  color: string | null
  icon_url: string | null
  earn_multiplier: number
  tier_rules: { id: string; currency_code: string; min_purchase_value: number }[]
}

export interface NextTier<Shown extends Tier = Tier> {
  current_tier: Shown | null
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
