import { type Decimal, min, toText } from "../decimal"
import { refusal, type Refusal } from "../refusal"

/** The fields of a tier that decide its place on the ladder. */
export interface TierLevel {
  id: string
  name: string
  /** What reaches the tier, by currency or in `points` or `orders`. With none, only staff can give the tier. */
  thresholds: ReadonlyMap<string, Decimal>
}

/** The first currency in which `low` costs less than `high`. */
function cheaperIn(low: TierLevel, high: TierLevel): string | undefined {
  return [...low.thresholds].find(
    ([currency, amount]) => amount < (high.thresholds.get(currency) ?? amount)
  )?.[0]
}

/** Sorts tiers that share no currency. Tiers without thresholds go on top. */
function bySmallestThreshold(a: TierLevel, b: TierLevel): number {
  const [x, y] = [a, b].map(({ thresholds }) => {
    const [first, ...rest] = thresholds.values()
    return first === undefined ? Infinity : min(first, ...rest)
  })
  return x === y ? Number(a.id > b.id) - Number(a.id < b.id) : x < y ? -1 : 1
}

/**
 * The tiers from lowest to highest. It never fails, because tiers made before the plugin was
 * installed may contradict each other.
 */
export function ladderOf<T extends TierLevel>(tiers: readonly T[]): T[] {
  const left = tiers.toSorted(bySmallestThreshold)
  const ladder: T[] = []
  while (left.length > 0) {
    const lowest = left.findIndex((tier) => !left.some((other) => cheaperIn(other, tier)))
    ladder.push(...left.splice(Math.max(lowest, 0), 1))
  }
  return ladder
}

/**
 * Refuses a new or changed tier whose thresholds tie with or cross another tier's. Conflicts among
 * the other tiers are ignored.
 */
export function checkTierLevel(tier: TierLevel, others: readonly TierLevel[]): Refusal | null {
  for (const [currency, amount] of tier.thresholds) {
    const twin = others.find((other) => other.thresholds.get(currency) === amount)
    if (twin) {
      const unit = currency.length === 3 ? currency.toUpperCase() : currency
      return refusal(
        "tier_thresholds_tie",
        `${twin.name} already starts at ${toText(amount)} ${unit}. ` +
          `Give ${tier.name} a higher or a lower threshold.`
      )
    }
  }
  const loop = loopThrough(tier, others)
  if (!loop) {
    return null
  }
  const steps = loop.slice(1).map((high, index) => {
    const low = loop[index]
    return `${low.name} is below ${high.name} in ${cheaperIn(low, high)?.toUpperCase()}`
  })
  return refusal(
    "tier_thresholds_cross",
    `Tiers must be in the same order in every currency, but ${steps.join(", and ")}.`
  )
}

/** The shortest cycle of ever higher thresholds through a tier, if there is one. */
function loopThrough(tier: TierLevel, others: readonly TierLevel[]): TierLevel[] | null {
  const climbs = [[tier]]
  const unvisited = new Set(others)
  for (const climb of climbs) {
    const top = climb[climb.length - 1]
    if (cheaperIn(top, tier)) {
      return [...climb, tier]
    }
    for (const next of unvisited) {
      if (cheaperIn(top, next)) {
        unvisited.delete(next)
        climbs.push([...climb, next])
      }
    }
  }
  return null
}
