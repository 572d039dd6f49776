import { currencyOf } from "../../core/currency"
import { type Decimal, min, sum } from "../../core/decimal"
import {
  type DiscountHistory,
  rewardOnUnits,
  withClaimDiscounts,
  withDiscounts,
  withoutReturnedRewards,
} from "../../core/orders/discounts"
import { rewardPlaces } from "../../core/orders/reward-places"
import type { OrderClaim, OrderState } from "../../core/orders/types"
import { type Payment, pointsOf } from "../../core/pricing/payment"
import type { Discounts, DiscountSource } from "../../core/pricing/types"
import { others, sourceOf } from "../adjustments"
import { amountOf, exact, lineOf, type PartRow, pricedOf, takenOff } from "../amounts"
import type { VersionedAdjustment } from "../internals/order-tables"
import { moneyOf } from "./order-money"
import type { ClaimRow, OrderData, OrderItemRow } from "./read-order"

/**
 * Converts a Medusa order to an `OrderState`, with the loyalty discounts that it should have.
 * `settled` is the state stored with its purchase, if any.
 */
export function stateOfOrder(data: OrderData, payment: Payment, settled?: OrderState): OrderState {
  const { order, versions, adjustments, claims } = data
  const history = lineHistory(data, settled)
  const lines = withDiscounts(
    order.items.map((item) => ({
      ...lineOf(item, others(item)),
      returned:
        exact(item.detail.return_received_quantity) + exact(item.detail.return_dismissed_quantity),
      exchanged: awaitedByExchanges(item, data),
    })),
    history,
    payment.goods
  )
  // What the shopper pays to send goods back, or to have them replaced, buys nothing.
  const methods = order.shipping_methods.filter(
    ({ detail }) => !detail?.return_id && !detail?.claim_id
  )
  const replacing = claims.map(claimOf).filter((claim) => claim.replacements.length > 0)
  const placed = versions
    .filter(({ version }) => version === 1)
    .map(({ item_id: id, item }) => ({
      id,
      variant_id: item.variant_id ?? null,
      reward: history.get(id)?.placed.reward ?? 0n,
    }))

  return {
    currency: currencyOf(order.currency_code.toLowerCase()),
    canceled: order.canceled_at !== null || order.status === "canceled",
    lines: withClaimDiscounts(
      withoutReturnedRewards({ lines, claims: replacing }, settled),
      replacing
    ),
    shipping: withDiscounts(
      methods.map((method) => pricedOf(method, amountOf(method), others(method))),
      // A Medusa promotion that has come since takes the method's one adjustment.
      historyOf(methods, adjustments, "shipping_method_id", (part) => others(part).length > 0),
      payment.shipping
    ),
    claims: replacing,
    extra: 0n,
    ...moneyOf(data),
    rewards: rewardPlaces(payment.rewards ?? [], placed),
    points_paid: pointsOf(payment),
  }
}

function awaitedByExchanges({ id, detail }: OrderItemRow, { exchanged }: OrderData): Decimal {
  const awaited = exchanged
    .filter(({ item_id }) => item_id === id)
    .map((row) => exact(row.quantity) - exact(row.received_quantity))
  return min(sum(awaited), exact(detail.return_requested_quantity))
}

/**
 * Each line's discount history, less the reward discount of the units that the latest version
 * removed. An edit that the purchase has already seen stays as confirmed, since money may have
 * moved.
 */
function lineHistory(
  { order, versions, adjustments }: OrderData,
  settled: OrderState | undefined
): Map<string, DiscountHistory> {
  const isEarlier = ({ version }: { version: number }): boolean => version < order.version
  const history = historyOf(order.items, adjustments, "item_id")
  const earlier = historyOf(order.items, adjustments.filter(isEarlier), "item_id")

  for (const { id, quantity } of order.items) {
    const [now, before] = [history.get(id), earlier.get(id)]
    if (now && before) {
      const [first, ...rest] = [
        ...versions
          .filter((it) => it.item_id === id && isEarlier(it))
          .map((it) => exact(it.quantity)),
        ...(settled?.lines ?? []).filter((it) => it.id === id).map((it) => it.quantity),
      ]
      const fewest = { reward: before.lowest.reward, quantity: min(first, ...rest) }
      now.lowest.reward = min(now.lowest.reward, rewardOnUnits(fewest, exact(quantity)))
    }
  }
  return history
}

/** Each part's first and lowest discounts. Versions in which Medusa wiped them are skipped. */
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
function claimOf({ inbound, replacements }: ClaimRow): OrderClaim {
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
