import type { MedusaContainer } from "@medusajs/framework/types"
import type { Decimal } from "../../core/decimal"
import type { Earnable, Terms } from "../../core/earning"
import type { OfferMultipliers } from "../../core/explain-earning"
import { timesLeft } from "../../core/listing"
import { type AwardInput, bonusesOf } from "../../core/offers/plan-awards"
import { hasReached } from "../../core/offers/tier-awards"
import type { Offer } from "../../core/offers/types"
import { isEarning } from "../../core/program"
import { type TierOrder, tierOrderOf } from "../../core/tiers/basis"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { Listed } from "../../modules/loyalty/shared/listings"
import { NEW_CUSTOMER } from "../tiers/earning-tier"
import { tierForecaster } from "../tiers/tier-standing"
import { eligibleOffers } from "./eligibility"
import { offersForOrder, type OrderToMatch } from "./offers-for-visit"
import { ladderIds } from "./tier-awards"

/** An order that has not been placed. */
export interface PlannedOrder extends Earnable {
  tier_spend: Decimal
}

/** What offers would add to an order's points. */
export interface AwardForecast {
  multiplying?: OfferMultipliers
  /**
   * By offer: the awards' points, including those of tiers that the order reaches. They are pending
   * for as long as the order's own points.
   */
  bonuses: Map<string, number>
  /** What the order would count for towards tiers. */
  counted: TierOrder
}

/** Reads once what any number of orders need. In a store without offers, it runs no query. */
export async function awardForecaster(
  container: MedusaContainer,
  listed: readonly Listed<Offer>[],
  visit: OrderToMatch,
  terms: Terms
): Promise<(order: PlannedOrder) => AwardForecast> {
  const { customer_id, currency_code } = visit
  const [offers, reachedBy, boost] = await Promise.all([
    offersForOrder(container, listed, visit),
    tierOffers(container, listed, visit, terms),
    customer_id === NEW_CUSTOMER ? welcomeBoost(container, listed, visit.at) : {},
  ])
  const planFor =
    offers &&
    (await loyaltyOf(container).awards.forecaster({
      customer_id,
      currency_code,
      terms,
      offers,
      ...boost,
    }))

  return (order) => {
    const plan = planFor?.(order)
    const bonuses = plan ? [...bonusesOf(plan, customer_id)] : []
    const own = tierOrderOf(order, currency_code, terms, plan?.multipliers)
    const counted = { ...own, points: bonuses.reduce((sum, [, it]) => sum + it, own.points) }
    const ofTiers = reachedBy(counted).flatMap(({ id, award }) =>
      award.points ? [[id, award.points] as const] : []
    )
    return {
      multiplying: plan,
      bonuses: new Map([...bonuses, ...ofTiers]),
      counted,
    }
  }
}

/** The multiplier that registering wins for the first order. */
async function welcomeBoost(
  container: MedusaContainer,
  listed: readonly Listed<Offer>[],
  at: Date
): Promise<Pick<AwardInput, "boost" | "boost_offer_id">> {
  const welcoming = listed.filter(
    ({ item, usage }) =>
      item.trigger.type === "signup" && item.award.multiplier && timesLeft(item, usage) > 0
  )
  const best = (await eligibleOffers(container, NEW_CUSTOMER, welcoming, at))
    .sort((a, b) => (a.award.multiplier ?? 0) - (b.award.multiplier ?? 0))
    .at(-1)
  return { boost: best?.award.multiplier, boost_offer_id: best?.id }
}

/** Says which offers an order would win by reaching a tier. */
async function tierOffers(
  container: MedusaContainer,
  listed: readonly Listed<Offer>[],
  { customer_id, program, at }: OrderToMatch,
  { tier: current }: Terms
): Promise<(order: TierOrder) => Offer[]> {
  const unpaid = listed.filter(
    ({ item, usage, own_total }) =>
      item.trigger.type === "tier_reached" && own_total === 0 && timesLeft(item, usage) > 0
  )
  if (unpaid.length === 0 || !isEarning(program)) {
    return () => []
  }
  const [ladder, outlookOf, offers] = await Promise.all([
    tiersOf(container).snapshot().then(ladderIds),
    tierForecaster(container, customer_id, at),
    eligibleOffers(container, customer_id, unpaid, at),
  ])
  return (order) => {
    const { after } = outlookOf(order)
    return offers.filter(
      ({ trigger }) =>
        trigger.type === "tier_reached" &&
        hasReached(ladder, after?.id ?? null, trigger.tier_id) &&
        !hasReached(ladder, current?.id ?? null, trigger.tier_id)
    )
  }
}
