import { type Decimal, decimal, max, over, sameAmount, sum, toNumber } from "../decimal"
import type { Outcome, Pricing } from "../pricing/types"
import { valueOf } from "./basket-of"
import type { DocumentLevel, OrderDocument, RedeemedEntry, RedemptionsResult } from "./types"

interface Figures {
  value: Decimal
  discount: Decimal
  amount: number
}

/**
 * The document with a result on each level that redeems or has changed. A product and the shipping
 * show their own discounts, and the order shows all of them.
 */
export function withResults(
  order: OrderDocument,
  pricing: Pricing,
  lineIdOf: (index: number) => string
): OrderDocument {
  const byTarget = new Map<string, Outcome[]>()
  for (const outcome of pricing.outcomes) {
    byTarget.set(outcome.entry.target, [...(byTarget.get(outcome.entry.target) ?? []), outcome])
  }
  const part = <Level extends DocumentLevel & { value: number }>(
    level: Level,
    target: string,
    amount: number
  ): Level => {
    const outcomes = byTarget.get(target) ?? []
    const figures = { value: decimal(level.value), discount: discountOf(outcomes), amount }
    return withResult(level, outcomes, figures)
  }

  const { products, shipping } = order
  const total = { value: valueOf(order), discount: discountOf(pricing.outcomes), amount: 1 }
  return {
    ...withResult(order, byTarget.get("order") ?? [], total),
    ...(products && {
      products: products.map((it, index) => part(it, lineIdOf(index), it.amount ?? 1)),
    }),
    ...(shipping && { shipping: part(shipping, "shipping", 1) }),
  }
}

function discountOf(outcomes: readonly Outcome[]): Decimal {
  return sum(outcomes.map((outcome) => outcome.discount))
}

function withResult<Level extends DocumentLevel>(
  level: Level,
  outcomes: readonly Outcome[],
  { value, discount, amount }: Figures
): Level {
  const earlier = level.redemptions_result
  if (!level.redeem && !earlier && discount === 0n) {
    return level
  }
  const left = max(value - discount, 0n)
  const unchanged = earlier
    ? sameAmount(decimal(earlier.value), left) && earlier.amount === amount
    : discount === 0n
  const result: RedemptionsResult = {
    redeemed: redeemedEntries(outcomes, earlier?.redeemed ?? []),
    value: toNumber(left),
    amount,
    discount_value: toNumber(discount),
    discount_percent: value > 0n ? toNumber(over(discount, value)) : 0,
    action: unchanged ? "READ" : "UPDATE",
  }
  return { ...level, redemptions_result: result }
}

/** Earlier results decide only the actions. */
function redeemedEntries(
  outcomes: readonly Outcome[],
  earlier: readonly RedeemedEntry[]
): RedeemedEntry[] {
  const unmatched = earlier.filter((entry) => entry.action !== "DELETE")

  const redeemed = outcomes.map(({ entry, points, refusal }): RedeemedEntry => {
    const id = entry.reward_id
    const index = unmatched.findIndex((it) => it.id === id)
    const before = index < 0 ? undefined : unmatched.splice(index, 1)[0]
    if (refusal) {
      return { id, action: "READ", amount: 0, error: refusal.message, error_code: refusal.code }
    }
    const same = points === (before?.amount ?? 0)
    return { id, action: same ? "READ" : "UPDATE", amount: points, reward: { id, name: "Points" } }
  })

  const removed = unmatched.map(({ id }): RedeemedEntry => ({ id, action: "DELETE", amount: 0 }))
  return [...redeemed, ...removed]
}
