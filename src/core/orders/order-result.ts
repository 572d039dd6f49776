import { gross } from "../basket"
import {
  countDown,
  decimal,
  type Decimal,
  max,
  min,
  NOISE,
  ONE,
  portion,
  sum,
  times,
} from "../decimal"
import type { Earnable } from "../earning"
import { isBought, isFree } from "../pricing/bought"
import { afterDiscounts, remaining } from "../pricing/worksheet"
import { billedLines, keptLines } from "./kept-lines"
import { type Amounts, divideRefund, isSome } from "./refunds"
import type { OrderLine, OrderPart, OrderState, RewardPlace } from "./types"

/** What an order comes to after everything that has happened to it. */
export interface OrderResult extends Earnable {
  /** What the customer is left paying, other than for gift cards. */
  spend: Decimal
  /** The spend, less the part of the lines that a product rule keeps out of tiers. */
  tier_spend: Decimal
  /** The points that stay spent on the order. */
  points_spent: number
  fully_paid: boolean
  /** How much of one of the order's rewards is still in use, from 0 to 1. */
  rewardShare(index: number): Decimal
}

/** How far an order has been undone. */
interface Undoing {
  /** The units that have not come back, whether or not an exchange waits for them. */
  held: OrderLine[]
  /** Something was paid for the goods, and all of that is refunded. */
  goodsRefunded: boolean
  /** The order is cancelled, or every unit is back. */
  emptied: boolean
  /** The order is `emptied`, or refunded in full. */
  undone: boolean
}

/**
 * Works out an order's result from its current state alone, not from its history. That is why a
 * return and its refund count once, whichever comes first, and why events may be late or doubled.
 */
export function orderResultOf(order: OrderState): OrderResult {
  const { canceled, extra, refunded, forgiven = refunded } = order
  const { unit } = order.currency
  const held = canceled ? [] : keptLines(order, (line) => line.returned)
  const kept = keptLines(order, ({ returned, exchanged = 0n }) => returned + exchanged)
  const bought = kept.filter(isBought)
  const unpaid = priceOf([...kept, ...order.shipping]) + extra - order.paid + refunded
  const waived = waivedByMedusa(order, kept, unpaid)
  const goods = lessBy(bought, waived, priceOf(bought))
  const shipping = lessBy(order.shipping, waived - priceOf(bought), priceOf(order.shipping))

  const price: Amounts = { goods: priceOf(goods), shipping: priceOf(shipping) }
  price[price.goods > 0n ? "goods" : "shipping"] += extra
  // Refunds first settle what returns and edits owe. Only the rest shrinks the order.
  const unsettled = unpaid - waived
  const refund = canceled ? price : divideRefund(min(unsettled, forgiven), price, unit)

  const goodsRefunded = isSome(price.goods, unit) && refund.goods === price.goods
  const emptied = held.length === 0
  const undone = emptied || (goodsRefunded && !isSome(price.shipping - refund.shipping, unit))

  const onExchanged = canceled ? 0n : pointsOn(held) - pointsOn(goods)
  const onGoods = canceled || goodsRefunded ? 0n : pointsLeft(goods, refund.goods, price.goods)
  const onShipping = undone ? 0n : pointsLeft(shipping, refund.shipping, price.shipping)
  const comingBack = max(decimal(order.points_paid) - onExchanged - onGoods - onShipping, 0n)

  const spend = price.goods - refund.goods + price.shipping - refund.shipping
  const uncounted = goods.filter((line) => line.rule?.counts_for_tiers === false)

  return {
    lines:
      canceled || goodsRefunded ? [] : lessBy(goods, refund.goods, price.goods).map(afterDiscounts),
    shipping: lessBy(shipping, refund.shipping, price.shipping).map(afterDiscounts),
    spend,
    tier_spend: spend - portion(price.goods - refund.goods, priceOf(uncounted), priceOf(goods)),
    points_spent: order.points_paid - countDown(comingBack + NOISE),
    // Medusa shows one unit that is due as none, and then refuses to write it off.
    fully_paid: unsettled - forgiven <= unit + NOISE,
    rewardShare: (index) =>
      rewardShare(order.rewards?.at(index), shipping, { held, goodsRefunded, emptied, undone }),
  }
}

/** Whether insights count an order: something is left paid for it, or goods that cost nothing are kept. */
export function countsAsOrder(order: OrderState, { lines, spend }: OrderResult): boolean {
  const keepsGoods = order.lines.some((line) => !line.gift_card && line.quantity > line.returned)
  return lines.length > 0 || spend > 0n || (!order.canceled && order.refunded === 0n && keepsGoods)
}

/** What is left to pay on some parts, with tax. */
function priceOf(parts: readonly OrderPart[]): Decimal {
  return sum(parts.map((part) => gross(remaining(part), part)))
}

function pointsOn(parts: readonly OrderPart[]): Decimal {
  return sum(parts.map((part) => part.points))
}

/**
 * The points still spent. A refund returns them in proportion, but never worth more than itself.
 */
function pointsLeft(parts: readonly OrderPart[], refund: Decimal, price: Decimal): Decimal {
  const worth = sum(parts.map((part) => gross(part.discounts.points, part)))
  return pointsOn(parts) - portion(pointsOn(parts), refund, max(price, worth))
}

/** Spreads a price reduction over the parts, in proportion to their value. */
function lessBy<Part extends OrderPart>(
  parts: readonly Part[],
  amount: Decimal,
  price: Decimal
): Part[] {
  const off = min(max(amount, 0n), price)
  return parts.map((part) => ({
    ...part,
    value: part.value - portion(remaining(part), off, price),
  }))
}

/**
 * How much less Medusa bills than the kept lines add up to. It lowers their price, and is not a
 * refund. There are two causes. An edit can leave a promotion above its line's value, and the
 * excess comes off the other lines. And a claim's replacement can be cheaper, which counts only up
 * to the amount that is unpaid or refunded.
 */
function waivedByMedusa(order: OrderState, kept: readonly OrderLine[], unpaid: Decimal): Decimal {
  const billed = billedLines(order)
  const excess = sum(billed.map((line) => gross(max(-line.value, 0n), line)))
  return excess + max(min(priceOf(kept) - priceOf(billed), unpaid - excess), 0n)
}

function rewardShare(
  place: RewardPlace | undefined,
  shipping: readonly OrderPart[],
  { held, goodsRefunded, emptied, undone }: Undoing
): Decimal {
  if (place?.on === "shipping") {
    const isDiscounted = shipping.some(({ discounts }) => discounts.points + discounts.reward > 0n)
    return isDiscounted && !undone ? ONE : 0n
  }
  if (!place?.lines.length) {
    const isBack = place?.on === "free_product" ? undone : emptied || goodsRefunded
    return isBack ? 0n : ONE
  }
  // No refund undoes a product that cost nothing: only its return does.
  const left = held.filter((line) => !goodsRefunded || place.on === "free_product" || isFree(line))
  const shares = place.lines.map(({ id, weight }) =>
    times(weight, left.find((line) => line.id === id)?.reward_share ?? 0n)
  )
  return portion(ONE, sum(shares), sum(place.lines.map(({ weight }) => weight)))
}
