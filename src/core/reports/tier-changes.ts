import type { TierRules } from "../tiers/entitlements"
import { ladderOf, type TierLevel } from "../tiers/ladder"

/**
 * Whether a customer who holds `from` today, and `to` under a proposal, gains or loses. A tier that
 * is proposed anew under one of today's names counts as that tier.
 */
export function directionOf(
  from: TierLevel | undefined,
  to: TierLevel | undefined,
  today: TierRules,
  proposed: TierRules
): "gain" | "lose" | null {
  if (!from || !to) {
    return to ? "gain" : from ? "lose" : null
  }
  const placeIn = (ladder: readonly TierLevel[], tier: TierLevel): number => {
    const byId = ladder.findIndex(({ id }) => id === tier.id)
    return byId < 0 ? ladder.findIndex(({ name }) => name === tier.name) : byId
  }
  const shared = [proposed.ladder, today.ladder].find(
    (ladder) => placeIn(ladder, from) >= 0 && placeIn(ladder, to) >= 0
  )
  // Tiers that share no ladder go by their thresholds or, if those can't decide, by their places.
  const isComparable = [...from.thresholds].some(
    ([unit, amount]) => (to.thresholds.get(unit) ?? amount) !== amount
  )
  const both = shared ?? (isComparable ? ladderOf([from, to]) : null)
  const rise = placeIn(both ?? proposed.ladder, to) - placeIn(both ?? today.ladder, from)
  return rise > 0 ? "gain" : rise < 0 ? "lose" : null
}
