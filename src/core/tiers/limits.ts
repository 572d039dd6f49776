export const TIER_LIMITS = {
  earn_multiplier: 1_000,
  /** Of a rolling window, and of grace. */
  days: 36_500,
} as const
