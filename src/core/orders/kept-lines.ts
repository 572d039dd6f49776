import { type Decimal, max, min, ONE, portion, sum } from "../decimal"
import type { OrderLine, OrderState } from "./types"

type Goods = Pick<OrderState, "lines" | "claims">

/**
 * Each line, shrunk to the units that the customer keeps. Units that a claim replaced count as kept
 * while their replacements are, and the replacements themselves are left out. Units that an edit
 * adds to a replacement's line are ordinary goods.
 */
export function keptLines(
  { lines, claims }: Goods,
  goneFrom: (line: OrderLine) => Decimal
): OrderLine[] {
  const left = new Map(lines.map((line) => [line.id, line.quantity - goneFrom(line)]))
  const byId = new Map(lines.map((line) => [line.id, line]))

  // Newest first, since a replacement can itself be replaced.
  for (const claim of [...claims].reverse()) {
    let stillOut = 0n
    for (const { line_id, quantity } of claim.replacements) {
      const [line, units = 0n] = [byId.get(line_id), left.get(line_id)]
      if (line) {
        // Medusa spreads a discount over a whole line, so each removed unit is partly a
        // replacement.
        const standIns = portion(units, min(quantity, line.quantity), line.quantity)
        stillOut += standIns
        left.set(line_id, units - standIns)
        byId.set(line_id, { ...line, discounts: { points: 0n, reward: 0n } })
      }
    }
    const sentBack = sum(claim.inbound.map((units) => units.quantity))
    for (const { line_id, received } of claim.inbound) {
      const replaced = portion(received, min(stillOut, sentBack), sentBack)
      left.set(line_id, (left.get(line_id) ?? 0n) + replaced)
    }
  }

  return [...byId.values()]
    .map((line) => shrunkTo(line, min(left.get(line.id) ?? 0n, line.quantity)))
    .filter((line) => line.quantity > 0n)
}

/** The units of a line that have not come back, and that no exchange or claim is waiting for. */
export function unitsStaying({ claims }: Goods, line: OrderLine): Decimal {
  const inbound = claims.flatMap((claim) => claim.inbound).filter((it) => it.line_id === line.id)
  const claimed = sum(inbound.map(({ quantity, received }) => quantity - received))
  return max(line.quantity - line.returned - (line.exchanged ?? 0n) - claimed, 0n)
}

/** The lines as Medusa bills them: a claim's replacement at its own price, and not the original. */
export function billedLines(order: Goods): OrderLine[] {
  return order.lines.map((line) => shrunkTo(line, unitsStaying(order, line)))
}

function shrunkTo(line: OrderLine, quantity: Decimal): OrderLine {
  const part = (amount: Decimal): Decimal => portion(amount, quantity, line.quantity)
  return {
    ...line,
    quantity,
    returned: 0n,
    exchanged: 0n,
    value: part(line.value),
    points: part(line.points),
    reward_share: part(line.reward_share ?? ONE),
    discounts: { points: part(line.discounts.points), reward: part(line.discounts.reward) },
  }
}
