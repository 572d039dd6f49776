import type { MedusaContainer } from "@medusajs/framework/types"
import { termsOf, withTier } from "../../core/earning"
import { explainEarning, withNames } from "../../core/explain-earning"
import { translated } from "../../core/listing"
import type { Offer } from "../../core/offers/types"
import { earnableOf, tierSpendOf } from "../../core/pricing/price-basket"
import type { Pricing } from "../../core/pricing/types"
import { pointsIn } from "../../core/slices"
import type { TierOrder } from "../../core/tiers/basis"
import { loyaltyOf } from "../../medusa/services"
import type { Listed } from "../../modules/loyalty/shared/listings"
import type { HeldTier } from "../../modules/tier/types"
import type { CartQuote } from "../../wire/quotes"
import { awardForecaster, type PlannedOrder } from "../offers/forecast"
import type { OrderToMatch } from "../offers/offers-for-visit"
import { earningTier } from "../tiers/earning-tier"

/** `counted` is what the order would count for towards tiers. */
export type EarningForecast = CartQuote & { counted: TierOrder }

export interface EarningVisit extends Omit<OrderToMatch, "at"> {
  /** For the names in the reasons. */
  locale?: string
}

/** A customer's tier, and the offers with their uses of them. */
export interface Earner {
  tier: HeldTier | null
  listed: Listed<Offer>[]
}

export async function readEarner(container: MedusaContainer, customerId: string): Promise<Earner> {
  const [tier, listed] = await Promise.all([
    earningTier(container, customerId, new Date()),
    loyaltyOf(container).offers.all({}, customerId),
  ])
  return { tier, listed }
}

/**
 * Says what orders would earn, and why. A product's quote, a cart's, and the previews of a cart and
 * a till all call this. It reads once, for any number of orders of the visit's products.
 */
export async function earningForecaster(
  container: MedusaContainer,
  visit: EarningVisit,
  earner?: Earner
): Promise<(order: PlannedOrder) => EarningForecast> {
  const { customer_id, program, currency_code, locale } = visit
  const at = new Date()
  const { tier, listed } = earner ?? (await readEarner(container, customer_id))
  const terms = withTier(termsOf(program, currency_code), tier && translated(tier, locale))
  const awardsOf = await awardForecaster(container, listed, { ...visit, at }, terms)
  const names = new Map(listed.map(({ item }) => [item.id, translated(item, locale).name]))

  return (order) => {
    const { multiplying, bonuses, counted } = awardsOf(order)
    const lines = withNames(explainEarning(order, terms, multiplying), names)
    return {
      points: pointsIn(lines),
      bonus_points: [...bonuses.values()].reduce((total, points) => total + points, 0),
      lines,
      counted,
      reasons: [...bonuses].map(([id, bonus_points]) => ({
        type: "offer",
        id,
        name: names.get(id) ?? null,
        multiplier: 1,
        bonus_points,
      })),
    }
  }
}

export function plannedOrderOf(pricing: Pricing): PlannedOrder {
  const earnable = earnableOf(pricing)
  return { ...earnable, tier_spend: tierSpendOf(earnable) }
}
