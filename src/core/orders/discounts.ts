import type { Line, Priced } from "../basket"
import { decimal, type Decimal, max, min, NOISE, ONE, portion, sum } from "../decimal"
import type { Discounts } from "../pricing/types"
import { keptLines } from "./kept-lines"
import type { OrderClaim, OrderLine, OrderPart, OrderState } from "./types"

export const NO_DISCOUNTS: Discounts = { points: 0n, reward: 0n }

/** The loyalty discounts that one part of an order has had. */
export interface DiscountHistory {
  placed: Discounts
  /** The lowest discounts since. A later edit does not restore what an earlier one removed. */
  lowest: Discounts
}

/** Caps discounts at a value. Points are cut first, since they can go back to the customer. */
export function fitted({ points, reward }: Discounts, value: Decimal): Discounts {
  const room = max(value, 0n)
  const keptReward = min(reward, room)
  return { reward: keptReward, points: min(points, room - keptReward) }
}

/** A reward's discount shrinks with the line's quantity, but never grows with it. */
export function rewardOnUnits(
  before: { reward: Decimal; quantity: Decimal },
  quantity: Decimal
): Decimal {
  return portion(before.reward, min(quantity, before.quantity), before.quantity)
}

/**
 * Gives each line or shipping method its current discounts, and the points that pay for them. The
 * points are spread in proportion to the discounts that the order was placed with.
 */
export function withDiscounts<Part extends Priced>(
  parts: readonly Part[],
  history: ReadonlyMap<string, DiscountHistory>,
  pointsPaid: number
): OrderPart<Part>[] {
  const placed = sum([...history.values()].map((it) => it.placed.points))
  return parts.map((part) => {
    const { placed: first = NO_DISCOUNTS, lowest = NO_DISCOUNTS } = history.get(part.id) ?? {}
    const discounts = fitted(lowest, part.value)
    return {
      ...part,
      discounts,
      points: portion(decimal(pointsPaid), discounts.points, placed),
      reward_share: first.reward > 0n ? portion(ONE, discounts.reward, first.reward) : ONE,
    }
  })
}

/**
 * Keeps a reward's discount from growing back after a return. When an edit raises the quantity of a
 * line with returned units, Medusa would spread their share of the discount over the new units.
 */
export function withoutReturnedRewards(
  order: Pick<OrderState, "lines" | "claims">,
  settled: OrderState | undefined
): OrderLine[] {
  const [now, before] = [order, settled ?? order].map((it) =>
    keptLines(it, (line) => line.returned)
  )
  return order.lines.map((line) => {
    const [enjoyed, most] = [now, before].map(
      (lines) => lines.find(({ id }) => id === line.id)?.discounts.reward ?? 0n
    )
    if (enjoyed <= most + NOISE) {
      return line
    }
    const { discounts, reward_share = ONE } = line
    return {
      ...line,
      discounts: { ...discounts, reward: portion(discounts.reward, most, enjoyed) },
      reward_share: portion(reward_share, most, enjoyed),
    }
  })
}

/** Gives a claim's replacements the discounts of the units that they replace. */
export function withClaimDiscounts<L extends OrderPart<Line>>(
  lines: readonly L[],
  claims: readonly OrderClaim[]
): L[] {
  const byId = new Map(lines.map((line) => [line.id, line]))

  for (const claim of claims) {
    const sentBack = sum(claim.inbound.map((units) => units.quantity))
    const sentOut = sum(
      claim.replacements.map(({ line_id, quantity }) =>
        min(quantity, byId.get(line_id)?.quantity ?? 0n)
      )
    )
    const moved = (source: keyof Discounts): Decimal => {
      const shares = claim.inbound.map(({ line_id, quantity }) => {
        const line = byId.get(line_id)
        return line ? portion(line.discounts[source], quantity, line.quantity) : 0n
      })
      return portion(sum(shares), min(sentOut, sentBack), sentBack)
    }
    const [points, reward] = [moved("points"), moved("reward")]

    const replacements = claim.replacements.flatMap(({ line_id }) => byId.get(line_id) ?? [])
    const whole = sum(replacements.map((line) => line.value))
    for (const line of replacements) {
      const share = {
        points: portion(points, line.value, whole),
        reward: portion(reward, line.value, whole),
      }
      byId.set(line.id, { ...line, discounts: fitted(share, line.value) })
    }
  }
  return [...byId.values()]
}
