import type { RedeemedEntry } from "../../wire/documents"
import type { PointsName } from "../../wire/points"
import { toNumber } from "../decimal"
import { capitalized } from "../points-name"
import { type Outcome, POINTS } from "../pricing/types"

/** The results of the redeem entries on one level. `earlier` affects only each `action`. */
export function redeemedEntries(
  outcomes: readonly Outcome[],
  earlier: readonly RedeemedEntry[],
  name: PointsName
): RedeemedEntry[] {
  const unmatched = earlier.filter((entry) => entry.action !== "DELETE")

  const redeemed = outcomes.map((outcome): RedeemedEntry => {
    const fresh = entryOf(outcome, name)
    const index = unmatched.findIndex(({ id }) => id === fresh.id)
    const before = index < 0 ? undefined : unmatched.splice(index, 1)[0]
    const same = (["amount", "point_cost", "discount_value"] as const).every(
      (field) => (fresh[field] ?? 0) === (before?.[field] ?? 0)
    )
    return { ...fresh, action: same || fresh.error_code ? "READ" : "UPDATE" }
  })

  const removed = unmatched.map(({ id }): RedeemedEntry => ({ id, action: "DELETE", amount: 0 }))
  return [...redeemed, ...removed]
}

function entryOf(
  { entry, points, discount, refusal, reward, use, given }: Outcome,
  name: PointsName
): RedeemedEntry {
  const id = reward?.id ?? entry.reward_id
  const listed = { id, action: "READ" as const, amount: 0 }
  const summary = reward && {
    reward: { id, name: reward.name, description: reward.description, benefit: reward.benefit },
  }
  if (refusal) {
    return { ...listed, ...summary, error: refusal.message, error_code: refusal.code }
  }
  if (id === POINTS) {
    return { ...listed, amount: points, reward: { id, name: capitalized(name.other) } }
  }
  return {
    ...listed,
    ...summary,
    ...(use && {
      amount: 1,
      voucher_id: use.voucher_id,
      point_cost: use.point_cost,
      discount_value: given ? 0 : toNumber(discount),
    }),
  }
}
