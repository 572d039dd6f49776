import { countDown, type Decimal, decimal, NOISE, ONE, sameAmount, sum, times } from "../decimal"
import type { RewardUse } from "../pricing/types"
import type { RewardPlace } from "./types"

/** A line as the order was placed with it, and what all rewards together took off it. */
export interface PlacedLine {
  id: string
  variant_id: string | null
  reward: Decimal
}

/** The lines or the shipping that each use of a reward applies to. */
export function rewardPlaces(
  uses: readonly RewardUse[],
  placed: readonly PlacedLine[]
): RewardPlace[] {
  const orderLineIds = matchLines(uses, placed)
  return uses.map((use) => {
    const lines = use.lines?.flatMap(({ id, discount }) => {
      const found = orderLineIds.get(id)
      return found ? { id: found, weight: decimal(discount) || ONE } : []
    })
    return { on: kindOf(use), lines: lines ?? likelyLines(use, uses, placed) }
  })
}

/** The part of a reward's cost that comes back. None if the cost bought several vouchers. */
export function pointsBackFor({ reward, point_cost }: RewardUse, shareLeft: Decimal): number {
  return reward.voucher_count > 1
    ? 0
    : countDown(times(decimal(point_cost), ONE - shareLeft) + NOISE)
}

function kindOf({ reward }: RewardUse): RewardPlace["on"] {
  const { benefit } = reward
  if (benefit.type === "product") {
    return benefit.mode === "add" ? "free_product" : "goods"
  }
  return benefit.type === "discount" && benefit.level === "shipping" ? "shipping" : "goods"
}

/** An order's lines get new ids, so each line of the cart is found by its variant and discount. */
function matchLines(
  uses: readonly RewardUse[],
  placed: readonly PlacedLine[]
): Map<string, string> {
  const rewarded = uses.flatMap((use) => use.lines ?? [])
  const rewardOn = (id: string): Decimal =>
    sum(rewarded.filter((it) => it.id === id).map((it) => decimal(it.discount)))
  const tests: ((line: PlacedLine, wanted: (typeof rewarded)[number]) => boolean)[] = [
    (line, { id }) => line.id === id,
    (line, { id, variant_id }) =>
      line.variant_id === variant_id && sameAmount(line.reward, rewardOn(id)),
    (line, { variant_id }) => line.variant_id === variant_id,
  ]
  const matches = new Map<string, string>()
  const free = new Set(placed)
  for (const test of tests) {
    for (const wanted of rewarded) {
      const line = !matches.has(wanted.id) && [...free].find((it) => test(it, wanted))
      if (line) {
        matches.set(wanted.id, line.id)
        free.delete(line)
      }
    }
  }
  return matches
}

/**
 * Guesses the lines of a reward's use, which format 1 did not record. A product reward gets its
 * product's line, and discounts share the other discounted lines.
 */
function likelyLines(
  use: RewardUse,
  uses: readonly RewardUse[],
  placed: readonly PlacedLine[]
): RewardPlace["lines"] {
  const gives = ({ reward: { benefit } }: RewardUse, line: PlacedLine): boolean =>
    benefit.type === "product" &&
    benefit.variant_id === line.variant_id &&
    (benefit.mode === "replace" || line.reward > 0n)
  const isOwn = (line: PlacedLine): boolean =>
    use.reward.benefit.type === "discount"
      ? line.reward > 0n && !uses.some((it) => kindOf(it) === "free_product" && gives(it, line))
      : gives(use, line)
  return placed.filter(isOwn).map(({ id, reward }) => ({ id, weight: reward || ONE }))
}
