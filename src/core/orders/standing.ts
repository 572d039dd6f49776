import { gross, type Priced } from "../basket"
import {
  countDown,
  type Decimal,
  decimal,
  max,
  min,
  NOISE,
  ONE,
  over,
  portion,
  sum,
  times,
} from "../decimal"
import type { Earnable } from "../earning"
import { afterDiscounts } from "../pricing/worksheet"
import type { OrderLine, OrderState } from "./types"

/** What an order comes to after everything that has happened to it. */
export interface Standing extends Earnable {
  /** The total that the customer is left paying. Tiers count this. */
  spend: Decimal
  /** The points that stay spent on it. */
  points_spent: number
  fully_paid: boolean
  /** Nothing is left of it, not even a free product, so its vouchers come back. */
  undone: boolean
}

/**
 * Depends on the order's state alone, not on the path to it. That is why a return and its refund
 * count once in either order, and why events may be late or doubled.
 */
export function standingOf(order: OrderState): Standing {
  const kept = keptLines(order)
  const lines = kept.map(afterDiscounts)
  const shipping = order.shipping.map(afterDiscounts)
  const parts: Priced[] = [...lines, ...shipping]
  const total = sum(parts.map((part) => gross(part.value, part))) + order.extra
  const share = order.canceled ? 0n : unrefundedShare(order, total)

  const allReturned = order.lines.length > 0 && kept.length === 0
  const points = allReturned ? 0n : sum([...kept, ...order.shipping].map((part) => part.points))
  const comingBack = max(decimal(order.points_paid) - times(points, share), 0n)

  return {
    lines,
    shipping,
    share,
    spend: times(total, share),
    points_spent: order.points_paid - countDown(comingBack + NOISE),
    fully_paid: total - order.paid + NOISE < order.currency.unit,
    undone: order.canceled || kept.length === 0 || (share === 0n && !kept.some(isFree)),
  }
}

/** No refund undoes a product that cost nothing: only its return does. */
function isFree(line: OrderLine): boolean {
  return line.discounts.reward > 0n && line.value - line.discounts.reward <= NOISE
}

/**
 * Refunds first settle what returns and edits owe. Only the rest shrinks the order. Medusa rounds
 * no amount while a refund is in whole units, so less than one unit either way counts as none.
 */
function unrefundedShare({ paid, refunded, currency }: OrderState, total: Decimal): Decimal {
  const beyond = refunded - max(paid - total, 0n)
  if (beyond + NOISE < currency.unit) {
    return ONE
  }
  return total - beyond + NOISE < currency.unit ? 0n : over(total - beyond, total)
}

/**
 * Each line, shrunk to the units that the customer keeps. A claim's replacement stands in for the
 * units that it replaced: they count as kept for as long as it is, and it adds nothing itself.
 */
function keptLines({ lines, claims }: OrderState): OrderLine[] {
  const gone = new Map(lines.map((line) => [line.id, line.returned]))
  const replacements = new Set<string>()

  // Newest first, since a replacement can itself be replaced.
  for (const claim of [...claims].reverse()) {
    const sentBack = sum(claim.inbound.map((units) => units.quantity))
    const stillOut = sum(
      claim.replacements.map(({ line_id, quantity }) =>
        max(quantity - (gone.get(line_id) ?? quantity), 0n)
      )
    )
    for (const { line_id, received } of claim.inbound) {
      const replaced = portion(received, min(stillOut, sentBack), sentBack)
      gone.set(line_id, max((gone.get(line_id) ?? 0n) - replaced, 0n))
    }
    claim.replacements.forEach(({ line_id }) => replacements.add(line_id))
  }

  return lines
    .filter((line) => !replacements.has(line.id))
    .map((line) => shrunkTo(line, line.quantity - (gone.get(line.id) ?? 0n)))
    .filter((line) => line.quantity > 0n)
}

function shrunkTo(line: OrderLine, quantity: Decimal): OrderLine {
  const part = (amount: Decimal): Decimal => portion(amount, quantity, line.quantity)
  return {
    ...line,
    quantity,
    returned: 0n,
    value: part(line.value),
    points: part(line.points),
    discounts: { points: part(line.discounts.points), reward: part(line.discounts.reward) },
  }
}
