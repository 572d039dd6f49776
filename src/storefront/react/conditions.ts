// What offers, rewards and tiers ask for and give, in words.
import type { Award, Listing, OpenOffer, OpenTier, TierName, Trigger } from "../client"
import type { Words } from "./words"

export type Fact = string | false | null | undefined

export interface OfferContext {
  /** To show amounts. */
  currencyCode?: string
  /** The program's tiers, to name the one that an offer is for. */
  tiers?: TierName[]
}

export function awardInWords(award: Award, { t, number, points }: Words): string {
  if (award.points) return points(award.points)
  if (award.multiplier) return t("offers.multiplier", { multiplier: number(award.multiplier) })
  return t("offers.reward")
}

export function offerConditions(offer: OpenOffer, context: OfferContext, words: Words): Fact[] {
  return [...triggerInWords(offer.trigger, context, words), ...listingConditions(offer, words)]
}

export function listingConditions({ limits, expire_at }: Listing, words: Words): Fact[] {
  const { t, number, date } = words
  const { per_customer: count, period } = limits
  const times = count === 1 ? t("limit.once") : t("limit.times", { count: number(count ?? 0) })
  return [
    count !== null && t(`limit.${period ?? "ever"}`, { times }),
    expire_at && t("until", { date: date(expire_at) }),
  ]
}

function triggerInWords(trigger: Trigger, context: OfferContext, words: Words): Fact[] {
  const { t, number, money, weekdays } = words
  switch (trigger.type) {
    case "purchase": {
      const { product_ids, category_ids, collection_ids } = trigger
      const facts = [
        trigger.first_purchase && t("offers.firstPurchase"),
        [...product_ids, ...category_ids, ...collection_ids].length > 0 && t("offers.products"),
        trigger.weekdays.length > 0 && t("offers.weekdays", { days: weekdays(trigger.weekdays) }),
      ]
      return facts.some(Boolean) ? facts : [t("offers.purchase")]
    }
    case "visits":
      return [
        trigger.threshold > 1
          ? t("offers.visits", { count: number(trigger.threshold) })
          : t("offers.purchase"),
      ]
    case "spend": {
      const currency = context.currencyCode?.toLowerCase() ?? Object.keys(trigger.thresholds)[0]
      const amount = trigger.thresholds[currency]
      return [amount > 0 && t("offers.spend", { amount: money(amount, currency) })]
    }
    case "signup":
    case "birthday":
      return [t(`offers.${trigger.type}`)]
    case "tier_reached": {
      const tier = context.tiers?.find(({ id }) => id === trigger.tier_id)
      return [tier ? t("offers.tier", { tier: tier.name }) : t("offers.anyTier")]
    }
    case "referral": {
      const award = trigger.friend_award
      return [
        t("offers.referral"),
        award && t("offers.friend", { award: awardInWords(award, words) }),
      ]
    }
    default:
      // Only the merchant's own text can say what an action is.
      return []
  }
}

export function tierPerks(tier: OpenTier, currency: string, words: Words): Fact[] {
  const { t, number, money } = words
  const { earn_multiplier, discount } = tier
  const multiplied =
    earn_multiplier !== 1 && t("tier.multiplier", { multiplier: number(earn_multiplier) })
  if (!discount || (discount.currency_code ?? currency) !== currency) return [multiplied]
  const perk = t(`program.discount.${discount.target_type}`, {
    discount:
      discount.type === "fixed"
        ? money(discount.value, currency)
        : words.percent(discount.value / 100),
  })
  return [multiplied, discount.has_conditions ? t("program.conditions", { perk }) : perk]
}
