import { type Decimal, min, portion, roundDown, sum } from "./decimal"

/**
 * Splits an amount over values in proportion, in whole units, by largest remainder. The parts sum
 * to the amount, and none exceeds its value, provided that the amount does not exceed their sum.
 * Of equal remainders the earlier one wins.
 */
export function splitByLargestRemainder(
  amount: Decimal,
  values: readonly Decimal[],
  unit: Decimal
): Decimal[] {
  const whole = sum(values)
  const exact = values.map((value) => portion(amount, value, whole))
  const parts = exact.map((share) => roundDown(share, unit))
  const byRemainder = values
    .map((_, index) => index)
    .sort((a, b) => Number(exact[b] - parts[b] - (exact[a] - parts[a])))

  let left = amount - sum(parts)
  for (const index of byRemainder) {
    const extra = min(left, unit, values[index] - parts[index])
    parts[index] += extra
    left -= extra
  }
  return parts
}
