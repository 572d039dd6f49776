import { type Decimal, max, min, ONE, portion, sum } from "../decimal"
import type { OrderLine, OrderState } from "./types"

/**
 * Each line, shrunk to the units that have not gone. A claim's replacement stands in for the units
 * that it replaced: they count as kept for as long as it is, and it adds nothing itself.
 */
export function keptLines(
  { lines, claims }: OrderState,
  goneFrom: (line: OrderLine) => Decimal
): OrderLine[] {
  const gone = new Map(lines.map((line) => [line.id, goneFrom(line)]))
  const quantities = new Map(lines.map((line) => [line.id, line.quantity]))
  const replacements = new Set<string>()

  // Newest first, since a replacement can itself be replaced.
  for (const claim of [...claims].reverse()) {
    const sentBack = sum(claim.inbound.map((units) => units.quantity))
    const stillOut = sum(
      claim.replacements.map(({ line_id, quantity }) =>
        max(min(quantity, quantities.get(line_id) ?? 0n) - (gone.get(line_id) ?? 0n), 0n)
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
    exchanged: 0n,
    value: part(line.value),
    points: part(line.points),
    reward_share: part(line.reward_share ?? ONE),
    discounts: { points: part(line.discounts.points), reward: part(line.discounts.reward) },
  }
}
