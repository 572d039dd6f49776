import { toText } from "../../core/decimal"
import { ours, pointsLabelIn, sameAdjustments } from "../../medusa/adjustments"
import { amountOf, type PartRow } from "../../medusa/amounts"
import { planLines } from "../../medusa/cart/line-changes"
import type { CartRow } from "../../medusa/cart/read-cart"
import type { CartPlan, PlannedAdjustment } from "../../medusa/cart/write-cart"
import type { CartRequest } from "../../modules/loyalty/cart-requests"
import type { Quote } from "./quote-cart"

export function planFor(
  cart: CartRow,
  quote: Quote,
  requests: { from: CartRequest | null; to: CartRequest | null }
): CartPlan {
  const lines = differences(cart.items, quote.cart.items)
  const shipping = differences(cart.shipping_methods, quote.cart.shipping_methods)
  return {
    cart_id: cart.id,
    from: { request: requests.from, lines: lines.from, shipping: shipping.from },
    to: { request: requests.to, lines: lines.to, shipping: shipping.to },
    stale: { lines: lines.stale, shipping: shipping.stale },
    items: planLines(cart.items, quote.cart.items),
    changes_shipping: quote.changes_shipping,
  }
}

function differences(
  parts: readonly PartRow[],
  quoted: readonly PartRow[]
): { from: PlannedAdjustment[]; to: PlannedAdjustment[]; stale: string[] } {
  // A part that is removed takes its adjustments with it.
  const stored = new Map(parts.map((part) => [part.id, part]))
  const changed = quoted.filter((part) => {
    const [from, to] = [ours(stored.get(part.id) ?? {}), ours(part)]
    return !sameAdjustments(from, to) || pointsLabelIn(from) !== pointsLabelIn(to)
  })
  const before = changed.flatMap(({ id }) => stored.get(id) ?? [])
  return {
    from: before.flatMap(planned),
    to: changed.flatMap(planned),
    stale: before.flatMap(ours).map(({ id }) => id),
  }
}

function planned(part: PartRow): PlannedAdjustment[] {
  return ours(part).map((adjustment) => ({
    part_id: part.id,
    description: adjustment.description ?? "",
    amount: toText(amountOf(adjustment)),
    is_tax_inclusive: adjustment.is_tax_inclusive ?? false,
  }))
}
