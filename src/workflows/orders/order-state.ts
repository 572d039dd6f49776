import { currencyOf } from "../../core/currency"
import { type Decimal, max, min, sum } from "../../core/decimal"
import {
  type DiscountHistory,
  withClaimDiscounts,
  withDiscounts,
} from "../../core/orders/discounts"
import type { Claim, OrderState } from "../../core/orders/types"
import { type Payment, pointsOf } from "../../core/pricing/payment"
import type { Discounts, DiscountSource } from "../../core/pricing/types"
import { others, sourceOf } from "../shared/adjustments"
import { amountOf, exact, lineOf, type PartRow, pricedOf, takenOff } from "../shared/amounts"
import type { ClaimRow, OrderFile, OrderRow, VersionedAdjustment } from "./read-order"

/** A Medusa order in the core's terms, with the loyalty discounts that it should have. */
export function stateOfOrder(
  { order, adjustments, claims }: OrderFile,
  payment: Payment
): OrderState {
  const lines = withDiscounts(
    order.items.map((item) => ({
      ...lineOf(item, others(item)),
      returned:
        exact(item.detail.return_received_quantity) + exact(item.detail.return_dismissed_quantity),
    })),
    historyOf(order.items, adjustments, "item_id"),
    payment.goods
  )
  // What the shopper pays to send goods back, or to have them replaced, buys nothing.
  const methods = order.shipping_methods.filter(
    ({ detail }) => !detail?.return_id && !detail?.claim_id
  )
  const replacing = claims.map(claimOf).filter((claim) => claim.replacements.length > 0)

  return {
    currency: currencyOf(order.currency_code.toLowerCase()),
    canceled: order.canceled_at !== null || order.status === "canceled",
    lines: withClaimDiscounts(lines, replacing),
    shipping: withDiscounts(
      methods.map((method) => pricedOf(method, amountOf(method), others(method))),
      // A Medusa promotion that has come since takes the method's one adjustment.
      historyOf(methods, adjustments, "shipping_method_id", (part) => others(part).length > 0),
      payment.shipping
    ),
    claims: replacing,
    extra: 0n,
    ...moneyOf(order),
    points_paid: pointsOf(payment),
  }
}

/** When the last money came in. */
export function lastPaidAt({ transactions, created_at }: OrderRow): Date {
  const times = transactions.filter((it) => amountOf(it) > 0n).map((it) => it.created_at)
  return new Date(Math.max(...[created_at, ...times].map((time) => new Date(time).getTime())))
}

/**
 * Credit lines from the checkout are gift cards and store credit, which pay. Of later ones, those
 * above zero only mirror a refund, and those below zero hand money back as store credit.
 */
function moneyOf({ transactions, credit_lines }: OrderRow): Pick<OrderState, "paid" | "refunded"> {
  const isLater = (line: OrderRow["credit_lines"][number]): boolean =>
    (line.metadata?.created_in_version ?? 1) > 1
  const movements = [
    ...transactions.map(amountOf),
    ...credit_lines.map((line) => (isLater(line) ? min(amountOf(line), 0n) : amountOf(line))),
  ]
  return {
    paid: sum(movements.map((amount) => max(amount, 0n))),
    refunded: sum(movements.map((amount) => max(-amount, 0n))),
  }
}

/** A version that has none of a part's adjustments was wiped by Medusa, and is passed over. */
function historyOf(
  parts: readonly PartRow[],
  adjustments: readonly VersionedAdjustment[],
  key: "item_id" | "shipping_method_id",
  isForfeited: (part: PartRow) => boolean = () => false
): Map<string, DiscountHistory> {
  const history = new Map<string, DiscountHistory>()

  for (const id of new Set(adjustments.flatMap((it) => (it.version === 1 && it[key]) || []))) {
    const part = parts.find((it) => it.id === id)
    const own = adjustments.filter((it) => it[key] === id)
    const amounts = (source: DiscountSource): Decimal[] => {
      const rows = own.filter((it) => sourceOf(it) === source).sort((a, b) => a.version - b.version)
      return rows.map((row) => (part ? takenOff(part, [row]) : amountOf(row)))
    }
    const [points, reward] = [amounts("points"), amounts("reward")]
    const pick = (choose: (values: Decimal[]) => Decimal): Discounts => ({
      points: choose(points),
      reward: choose(reward),
    })
    history.set(id, {
      placed: pick(([first = 0n]) => first),
      lowest: pick(([first = 0n, ...rest]) =>
        part && isForfeited(part) ? 0n : min(first, ...rest)
      ),
    })
  }
  return history
}

/** A claim may send new goods without asking for the old ones, which then simply stay. */
function claimOf({ inbound, replacements }: ClaimRow): Claim {
  return {
    inbound: inbound.map((item) => ({
      line_id: item.item_id,
      quantity: exact(item.quantity),
      received: exact(item.received_quantity),
    })),
    replacements: replacements.map((item) => ({
      line_id: item.item_id,
      quantity: exact(item.quantity),
    })),
  }
}
