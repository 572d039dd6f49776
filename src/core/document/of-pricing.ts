import type { DocumentEntry, OrderDocument } from "../../wire/documents"
import type { PointsName } from "../../wire/points"
import { type Decimal, ONE, sum, toNumber } from "../decimal"
import type { Pricing } from "../pricing/types"
import { withResults } from "./results"

interface OwnLine {
  id: string
  sku: string | null
  variant_id: string | null
  quantity: Decimal
  value: Decimal
}

/** A priced cart as the document that a till would have sent for it, with its results. */
export function documentOf(
  pricing: Pricing,
  currencyCode: string,
  name: PointsName
): OrderDocument {
  const { lines, shipping, outcomes } = pricing
  const askedOn = (target: string): { redeem?: DocumentEntry[] } => {
    const redeem = outcomes
      .filter(({ entry }) => entry.target === target)
      .map(({ entry, reward }) => ({
        reward_id: reward?.id ?? entry.reward_id,
        amount: entry.amount,
      }))
    return redeem.length ? { redeem } : {}
  }
  const own = ownLines(pricing)
  const shippingValue = sum(shipping.map((method) => method.value))
  const free = sum(outcomes.map((outcome) => (outcome.given ? outcome.discount : 0n)))

  const order = {
    currency_code: currencyCode,
    products: own.map(({ id, sku, variant_id, quantity, value }) => ({
      id,
      sku,
      variant_id,
      amount: toNumber(quantity),
      value: toNumber(value),
      ...askedOn(id),
    })),
    shipping: { value: toNumber(shippingValue), ...askedOn("shipping") },
    value: toNumber(sum(lines.map((line) => line.value)) - free + shippingValue),
    ...askedOn("order"),
  }
  return withResults(order, pricing, (index) => own[index].id, name)
}

/** The shopper's own lines: without those that rewards gave, and with the units that they replaced. */
function ownLines({ lines, outcomes }: Pricing): OwnLine[] {
  const own = new Map<string, OwnLine>(lines.map((line) => [line.id, line]))
  for (const { line_id, replaced } of outcomes.flatMap((outcome) => outcome.given ?? [])) {
    const value = own.get(line_id)?.value ?? 0n
    own.delete(line_id)
    if (replaced) {
      const id = replaced.line_id
      const rest = own.get(id) ?? { ...replaced, id, quantity: 0n, value: 0n }
      own.set(id, { ...rest, quantity: rest.quantity + ONE, value: rest.value + value })
    }
  }
  return [...own.values()]
}
