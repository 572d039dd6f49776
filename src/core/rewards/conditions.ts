import type { Benefit, Level } from "../../wire/rewards"
import { type Decimal, NOISE, toText } from "../decimal"
import { amountIn, isOnChannel } from "../listing"
import { refusal, type Refusal } from "../refusal"
import { unavailable } from "./availability"
import type { RewardTerms } from "./types"

/** The facts about an order that a reward's conditions are checked against. */
export interface Circumstances {
  currency_code: string
  sales_channel_id: string | null
  /** The bought goods, after Medusa's promotions and before loyalty discounts. */
  goods: Decimal
  /** How often the order uses this reward already. Each use needs the minimum again. */
  earlier_uses: number
  /** How often one order may use it. */
  per_order?: number
}

const PLACES: Record<Level, string> = {
  product: "on a product",
  order: "on the order",
  shipping: "on shipping",
}

/** Null for a gift card, which is never part of a purchase. */
export function levelOfBenefit(benefit: Benefit): Level | null {
  return benefit.type === "gift_card" ? null : benefit.type === "discount" ? benefit.level : "order"
}

export function checkLevel({ name, benefit }: RewardTerms, level: Level): Refusal | null {
  const own = levelOfBenefit(benefit)
  if (own === level) {
    return null
  }
  return refusal(
    "wrong_level",
    own
      ? `"${name}" works only ${PLACES[own]}, not ${PLACES[level]}.`
      : `"${name}" is a gift card, and cannot be used in a purchase.`
  )
}

export function checkConditions(reward: RewardTerms, at: Circumstances): Refusal | null {
  if (!isOnChannel(reward, at.sales_channel_id)) {
    return unavailable(reward, "cannot be used in this sales channel")
  }
  if (at.earlier_uses >= (at.per_order ?? Infinity)) {
    const often = at.per_order === 1 ? "once" : `${at.per_order} times`
    return unavailable(reward, `can be used only ${often} in an order`)
  }
  const minimum = amountIn(reward.min_order_values, at.currency_code)
  if (minimum === undefined) {
    return notInCurrency(reward, at.currency_code)
  }
  const uses = at.earlier_uses + 1
  const needed = (minimum ?? 0n) * BigInt(uses)
  if (minimum === null || at.goods + NOISE >= needed) {
    return null
  }
  const amount = `${toText(needed)} ${at.currency_code.toUpperCase()}`
  const purpose = uses > 1 ? ` to be used ${uses} times` : ""
  return refusal("min_order_value", `"${reward.name}" needs goods of ${amount} or more${purpose}.`)
}

export function notInCurrency({ name }: { name: string }, currencyCode: string): Refusal {
  return refusal(
    "currency_not_supported",
    `"${name}" cannot be used in ${currencyCode.toUpperCase()}.`
  )
}
