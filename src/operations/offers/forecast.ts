import type { MedusaContainer } from "@medusajs/framework/types"
import type { Decimal } from "../../core/decimal"
import { type Earnable, type Multipliers, termsOf } from "../../core/earning"
import { timesLeft } from "../../core/listing"
import { pointsAwarded } from "../../core/offers/plan-awards"
import { hasReached } from "../../core/offers/tier-awards"
import type { Offer } from "../../core/offers/types"
import { isEarning } from "../../core/program"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { Listed } from "../../modules/loyalty/shared/listings"
import { tierOutlook } from "../tiers/tier-standing"
import { eligibleOffers } from "./eligibility"
import { offersForOrder, type OrderToMatch } from "./offers-for-visit"
import { ladderIds } from "./tier-awards"

/** What offers would add to an order's points. */
export interface AwardForecast {
  multipliers?: Multipliers
  /**
   * The awards' points, including those of tiers that the order reaches. They are pending for as
   * long as the order's own points.
   */
  points: number
}

export interface ForecastInput extends Omit<OrderToMatch, "at" | "product_ids"> {
  earnable: Earnable
  /** What the order adds towards tiers. */
  spend: Decimal
}

/** In a store without offers, this is one statement. */
export async function forecastAwards(
  container: MedusaContainer,
  input: ForecastInput
): Promise<AwardForecast> {
  const { customer_id, program, currency_code, earnable } = input
  const loyalty = loyaltyOf(container)
  const listed = await loyalty.offers.all({}, customer_id)
  const product_ids = earnable.lines.map((line) => line.product_id)
  const [offers, tier_points] = await Promise.all([
    offersForOrder(container, listed, { ...input, at: new Date(), product_ids }),
    tierPoints(container, listed, input),
  ])
  if (!offers) {
    return { points: tier_points }
  }
  const terms = termsOf(program, currency_code)
  const plan = await loyalty.awards.forecast({
    customer_id,
    currency_code,
    earnable,
    terms,
    offers,
  })
  return { multipliers: plan.multipliers, points: pointsAwarded(plan, customer_id) + tier_points }
}

async function tierPoints(
  container: MedusaContainer,
  listed: readonly Listed<Offer>[],
  { customer_id, program, currency_code, spend }: ForecastInput
): Promise<number> {
  const unpaid = listed.filter(
    ({ item, usage }) =>
      item.trigger.type === "tier_reached" && usage.own === 0 && timesLeft(item, usage) > 0
  )
  if (unpaid.length === 0 || !isEarning(program)) {
    return 0
  }
  const now = new Date()
  const [ladder, { current, after }, offers] = await Promise.all([
    tiersOf(container).snapshot().then(ladderIds),
    tierOutlook(container, customer_id, { currency_code, amount: spend }, now),
    eligibleOffers(container, customer_id, unpaid, now),
  ])
  const isPassed = ({ trigger }: Offer): boolean =>
    trigger.type === "tier_reached" &&
    hasReached(ladder, after?.id ?? null, trigger.tier_id) &&
    !hasReached(ladder, current?.id ?? null, trigger.tier_id)
  return offers.filter(isPassed).reduce((total, { award }) => total + (award.points ?? 0), 0)
}
