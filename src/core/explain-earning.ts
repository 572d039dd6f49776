import type { EarningReason, LinePoints } from "../wire/quotes"
import { decimal, ONE, times, toNumber } from "./decimal"
import {
  type Earnable,
  earnedPoints,
  type EarningPart,
  earningParts,
  type Multipliers,
  onBasis,
  type Terms,
  weightOf,
} from "./earning"
import { splitByLargestRemainder } from "./split"

/** The best offer's multiplier on each line and shipping method. */
export interface OfferMultipliers {
  multipliers: Multipliers
  /** By the same ids: the id of that offer. */
  multiplied_by: ReadonlyMap<string, string | null>
}

/**
 * Divides `earnedPoints` among the lines, each with the reasons for its part. Offers have no names
 * yet: `withNames` adds them.
 */
export function explainEarning(
  earnable: Earnable,
  terms: Terms,
  offers?: OfferMultipliers
): LinePoints[] {
  const parts = earningParts(earnable, terms)
  const whole = decimal(earnedPoints(earnable, terms, offers?.multipliers))
  // The split caps each share at its weight, so the weights are raised far above any share.
  const weights = parts.map(
    (part) => times(onBasis(part, terms), weightOf(part, offers?.multipliers)) * (whole + ONE)
  )
  const shares = splitByLargestRemainder(whole, weights, ONE)

  return parts.map((part, index) => ({
    id: part.id,
    variant_id: part.variant_id ?? null,
    title: part.title ?? part.sku ?? null,
    base: toNumber(onBasis(part, terms)),
    points: toNumber(shares[index]),
    reasons: reasonsFor(part, terms, offers),
  }))
}

function reasonsFor(
  { id, rule, earning_multiple = 1 }: EarningPart,
  { tier, multiplier }: Terms,
  offers: OfferMultipliers | undefined
): EarningReason[] {
  const multipliers: EarningReason[] = [
    { type: "store", id: null, name: null, multiplier: earning_multiple },
    { type: "tier", id: tier?.id ?? null, name: tier?.name ?? null, multiplier },
    {
      type: "offer",
      id: offers?.multiplied_by.get(id) ?? null,
      name: null,
      multiplier: offers?.multipliers.get(id) ?? 1,
    },
  ]
  const ofRule: EarningReason[] = rule
    ? [{ type: "rule", id: null, name: rule.name, multiplier: rule.earn_multiplier }]
    : []
  return [...ofRule, ...multipliers.filter((reason) => reason.multiplier !== 1)]
}

/** Names the offers and tiers behind some lines, from a map by their ids. */
export function withNames(
  lines: readonly LinePoints[],
  names: ReadonlyMap<string | null, string>
): LinePoints[] {
  return lines.map((line) => ({
    ...line,
    reasons: line.reasons.map((it) => ({ ...it, name: names.get(it.id) ?? it.name })),
  }))
}
