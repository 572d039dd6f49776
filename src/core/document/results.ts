import type {
  DocumentLevel,
  DocumentProduct,
  OrderDocument,
  RedemptionsResult,
} from "../../wire/documents"
import type { PointsName } from "../../wire/points"
import { decimal, type Decimal, max, ONE, over, sameAmount, sum, toNumber } from "../decimal"
import { type Outcome, POINTS, type Pricing } from "../pricing/types"
import { addedBy, valueOf } from "./basket-of"
import { redeemedEntries } from "./redeemed"

interface Figures {
  value: Decimal
  discount: Decimal
  amount: Decimal
  /** Units that rewards replaced, and what they were worth. */
  gone?: { amount: Decimal; value: Decimal }
}

/**
 * Adds a result to each level that redeems or has changed. The order's result covers all discounts,
 * and a product's or the shipping's only its own.
 */
export function withResults(
  order: OrderDocument,
  pricing: Pricing,
  lineIdOf: (index: number) => string,
  name: PointsName
): OrderDocument {
  const on = (target: string): Outcome[] =>
    pricing.outcomes.filter((outcome) => outcome.entry.target === target)
  const targets = new Set(pricing.outcomes.map((outcome) => outcome.entry.target))
  const gifts = giftsOf(pricing)
  const part = <Level extends DocumentLevel & { value: number }>(
    level: Level,
    target: string,
    units: number
  ): Level => {
    const outcomes = targets.has(target) ? on(target) : []
    const replacing = gifts.filter((gift) => gift.replaced_id === target)
    return withResult(level, outcomes, name, {
      value: decimal(level.value),
      discount: discountOf(outcomes),
      amount: decimal(units),
      gone: {
        amount: BigInt(replacing.length) * ONE,
        value: sum(replacing.map((gift) => decimal(gift.product.value))),
      },
    })
  }

  const unlisted = [...gifts]
  const products = (order.products ?? []).map((product, index) =>
    addedBy(product)
      ? revalidated(product, unlisted)
      : part(product, lineIdOf(index), product.amount ?? 1)
  )
  products.push(...unlisted.map((gift) => gift.product))

  const total = { value: valueOf(order), discount: discountOf(pricing.outcomes), amount: ONE }
  return {
    ...withResult(order, on("order"), name, total),
    ...((order.products || products.length > 0) && { products }),
    ...(order.shipping && { shipping: part(order.shipping, "shipping", 1) }),
  }
}

/** A product that a reward gives is listed at what is paid for it, so it is no discount. */
function discountOf(outcomes: readonly Outcome[]): Decimal {
  return sum(outcomes.map((outcome) => (outcome.given ? 0n : outcome.discount)))
}

function withResult<Level extends DocumentLevel>(
  level: Level,
  outcomes: readonly Outcome[],
  name: PointsName,
  { value, discount, amount, gone = { amount: 0n, value: 0n } }: Figures
): Level {
  const earlier = level.redemptions_result
  const changed = discount > 0n || gone.amount > 0n
  if (!level.redeem && !earlier && !changed) {
    return level
  }
  const left = max(value - gone.value - discount, 0n)
  const units = toNumber(amount - gone.amount)
  const same = earlier
    ? sameAmount(decimal(earlier.value), left) && earlier.amount === units
    : !changed
  const result: RedemptionsResult = {
    redeemed: redeemedEntries(outcomes, earlier?.redeemed ?? [], name),
    value: toNumber(left),
    amount: units,
    discount_value: toNumber(discount),
    discount_percent: value > 0n ? toNumber(over(discount, value)) : 0,
    action: same ? "READ" : units === 0 ? "DELETE" : "UPDATE",
  }
  return { ...level, redemptions_result: result }
}

interface Gift {
  product: DocumentProduct & { redemptions_result: RedemptionsResult }
  replaced_id: string | undefined
}

function giftsOf({ outcomes, lines }: Pricing): Gift[] {
  return outcomes.flatMap(({ given, reward, discount }) => {
    const line = given && lines.find(({ id }) => id === given.line_id)
    if (!line) {
      return []
    }
    const [amount, value] = [toNumber(line.quantity), toNumber(line.value - discount)]
    const result = { redeemed: [], value, amount, discount_value: 0, discount_percent: 0 }
    const product = {
      sku: line.sku,
      variant_id: line.variant_id,
      amount,
      value,
      redemptions_result: { ...result, action: "CREATE" as const, added_by: reward?.id ?? POINTS },
    }
    return { product, replaced_id: given.replaced?.line_id }
  })
}

/** Updates in place a product that an earlier preview added, and removes it from `gifts`. */
function revalidated(product: DocumentProduct, gifts: Gift[]): DocumentProduct {
  const earlier = product.redemptions_result
  const index = gifts.findIndex(
    (gift) => addedBy(gift.product) === addedBy(product) && gift.product.sku === product.sku
  )
  if (index < 0) {
    const nothing = { redeemed: [], value: 0, amount: 0, discount_value: 0, discount_percent: 0 }
    return {
      ...product,
      redemptions_result: { ...nothing, action: "DELETE", added_by: addedBy(product) },
    }
  }
  const fresh = gifts.splice(index, 1)[0].product.redemptions_result
  const same = earlier?.value === fresh.value && earlier.amount === fresh.amount
  const action = earlier?.action === "DELETE" ? "CREATE" : same ? "READ" : "UPDATE"
  return { ...product, redemptions_result: { ...fresh, action } }
}
