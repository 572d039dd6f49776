import type { Rate } from "../../wire/points"
import type { Benefit, Money } from "../../wire/rewards"
import { decimal, type Decimal, min, ONE, over, portion, sum, times, toNumber } from "../decimal"
import { amountIn } from "../listing"
import { awardsOf } from "../offers/offer-terms"
import type { Offer } from "../offers/types"
import type { Reward } from "../rewards/types"

/** The spend that give-backs are stated for, and the size of an order where one has to be assumed. */
export const SAMPLE_SPEND = 100

/** Stands in for the cost of a benefit that only the merchant knows, such as shipping. */
const SAMPLE_COST = decimal(10)

const HUNDRED = decimal(100)

/** What a worth rests on: nothing, a sample order, a cap that may not be reached, or a sample cost. */
export type Basis = "exact" | "order" | "cap" | "example"

/** In one currency, at the base rate: tiers and product rules are left out. */
export interface GiveBack {
  /** What the customer gets each time. */
  worth: number
  basis: Basis
  /** The order that was assumed. */
  order: number
  /** What the customer spends to get it once. */
  spend: number
  /** What comes back for each `SAMPLE_SPEND` spent. Null if it takes no spend. */
  back: number | null
  /** What comes back for as much with ordinary points alone. */
  usual: number
}

/** The price of a variant in the currency, if it is known. */
export type PriceOf = (variantId: string) => number | undefined

type Worth = [amount: Decimal, basis: Basis]

/** Null if the benefit does not work in the currency. */
function worthOfBenefit(
  benefit: Benefit,
  currencyCode: string,
  order: Decimal,
  priceOf: PriceOf
): Worth | null {
  if (benefit.type === "product") {
    const price = benefit.mode === "add" ? priceOf(benefit.variant_id) : undefined
    return price === undefined
      ? [SAMPLE_COST, "example"]
      : [decimal(price) * BigInt(benefit.quantity), "exact"]
  }
  if (benefit.type === "manual") {
    return [SAMPLE_COST, "example"]
  }
  if (benefit.type === "gift_card" || !benefit.percentage) {
    const amount = amountIn(benefit.amounts, currencyCode)
    return amount ? [amount, "exact"] : null
  }
  const cap = amountIn(benefit.max_amounts, currencyCode)
  if (cap === undefined) {
    return null
  }
  if (benefit.level === "shipping") {
    return cap === null ? [SAMPLE_COST, "example"] : [cap, "cap"]
  }
  const share = portion(order, decimal(benefit.percentage), HUNDRED)
  return [min(share, cap ?? share), "order"]
}

function giveBack([worth, basis]: Worth, order: Decimal, spend: Decimal, rate: Rate): GiveBack {
  const sample = decimal(SAMPLE_SPEND)
  return {
    ...{ worth: toNumber(worth), basis, order: toNumber(order), spend: toNumber(spend) },
    back: spend > 0n ? toNumber(portion(worth, sample, spend)) : null,
    usual: toNumber(usualOn(sample, rate)),
  }
}

function usualOn(spend: Decimal, rate: Rate): Decimal {
  return times(times(spend, decimal(rate.earn_rate)), decimal(rate.point_value))
}

/** The smallest order that qualifies, or else the sample. Null if none does in the currency. */
function orderFor(listing: Pick<Offer, "min_order_values">, rate: Rate): Decimal | null {
  const least = amountIn(listing.min_order_values, rate.currency_code)
  return least === undefined ? null : least || decimal(SAMPLE_SPEND)
}

/** What comes back to a customer who spends their points on this reward and on nothing else. */
export function rewardGiveBack(
  reward: Pick<Reward, "benefit" | "point_cost" | "voucher_count" | "min_order_values">,
  rate: Rate,
  priceOf: PriceOf
): GiveBack | null {
  const order = orderFor(reward, rate)
  const one = order && worthOfBenefit(reward.benefit, rate.currency_code, order, priceOf)
  if (!order || !one) {
    return null
  }
  const { point_cost, voucher_count } = reward
  const spend = rate.earn_rate > 0 ? over(decimal(point_cost ?? 0), decimal(rate.earn_rate)) : 0n
  return giveBack([one[0] * BigInt(voucher_count), one[1]], order, spend, rate)
}

/** An offer's minimum order, which holds only if orders trigger it. */
export function minimumOf(offer: Pick<Offer, "trigger" | "min_order_values">): Money {
  const needsOrder = ["purchase", "visits", "spend", "referral"].includes(offer.trigger.type)
  return needsOrder ? offer.min_order_values : {}
}

/** What an offer and ordinary points give back together, on the orders that win the offer once. */
export function offerGiveBack(
  offer: Pick<Offer, "trigger" | "award" | "min_order_values">,
  rate: Rate,
  { benefitOf, priceOf }: { benefitOf: (id: string) => Benefit | undefined; priceOf: PriceOf }
): GiveBack | null {
  const order = orderFor({ min_order_values: minimumOf(offer) }, rate)
  const spend = order && spendFor(offer, order, rate)
  if (!order || !spend) {
    return null
  }
  const awards = awardsOf(offer).map(({ points = 0, multiplier, reward_id }): Worth | null => {
    if (reward_id) {
      const benefit = benefitOf(reward_id)
      return benefit ? worthOfBenefit(benefit, rate.currency_code, order, priceOf) : null
    }
    return multiplier
      ? [times(usualOn(order, rate), decimal(multiplier) - ONE), "order"]
      : [BigInt(points) * decimal(rate.point_value), "exact"]
  })
  if (!awards.every((it) => it !== null)) {
    return null
  }
  const bases = awards.map(([, basis]) => basis)
  const basis = (["example", "order", "cap"] as const).find((it) => bases.includes(it)) ?? "exact"
  const worth = sum(awards.map(([amount]) => amount))
  const { back } = giveBack([worth + usualOn(spend, rate), basis], order, spend, rate)
  return { ...giveBack([worth, basis], order, spend, rate), back }
}

/** An award that needs no order, such as a birthday's, is set against one. */
function spendFor({ trigger }: Pick<Offer, "trigger">, order: Decimal, rate: Rate): Decimal | null {
  if (trigger.type === "spend") {
    return amountIn(trigger.thresholds, rate.currency_code) ?? null
  }
  return trigger.type === "visits" ? order * BigInt(trigger.threshold) : order
}
