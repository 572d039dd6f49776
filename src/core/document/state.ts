import type { Priced } from "../basket"
import { max, sum } from "../decimal"
import { withDiscounts } from "../orders/discounts"
import { rewardPlaces } from "../orders/reward-places"
import type { OrderPart, OrderState } from "../orders/types"
import { paymentOf, pointsOf } from "../pricing/payment"
import type { Discounted } from "../pricing/types"
import { remaining } from "../pricing/worksheet"
import { valueOf } from "./basket-of"
import type { PricedDocument } from "./price-document"

/** The state of a till's purchase, which counts as paid when it is recorded. */
export function stateOfDocument({ sent, basket, pricing }: PricedDocument): OrderState {
  const asPlaced = <Part extends Priced>(
    parts: readonly Discounted<Part>[],
    points: number
  ): OrderPart<Part>[] => {
    const history = parts.map(
      (it) => [it.id, { placed: it.discounts, lowest: it.discounts }] as const
    )
    return withDiscounts<Part>(parts, new Map(history), points)
  }
  const placed = pricing.lines.map((line) => ({ ...line, reward: line.discounts.reward }))
  const parts = sum([...basket.lines, ...basket.shipping].map((part) => part.value))
  const extra = max(valueOf(sent) - parts, 0n)

  return {
    currency: basket.currency,
    canceled: false,
    lines: asPlaced(pricing.lines, pricing.points.goods).map((it) => ({ ...it, returned: 0n })),
    shipping: asPlaced(pricing.shipping, pricing.points.shipping),
    claims: [],
    extra,
    paid: sum([...pricing.lines, ...pricing.shipping].map(remaining)) + extra,
    refunded: 0n,
    forgiven: 0n,
    // A till reports no returns, so a refund of everything also undoes a free product.
    rewards: rewardPlaces(paymentOf(pricing).rewards ?? [], placed).map((place) =>
      place.on === "free_product" ? { ...place, lines: [] } : place
    ),
    points_paid: pointsOf(pricing.points),
  }
}
