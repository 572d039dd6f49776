export const TIER_LIMITS = {
  earn_multiplier: 1_000,
  min_orders: 1_000_000,
  /** The longest rolling window, and the longest grace period. */
  days: 36_500,
} as const
