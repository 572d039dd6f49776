import type { ChangeReason } from "../tiers/review"

/** The key of every award for reaching a tier. */
export const TIER_KEY = "tier"

export interface TierMove {
  from_tier_id: string | null
  to_tier_id: string | null
  reason: ChangeReason
  occurred_at: Date
}

/**
 * The tier changes that earn an award. A changed ladder, a backfill or an inherited tier does not.
 */
const PAYING: ChangeReason[] = ["spend", "staff", "joined"]

const UNDOING: ChangeReason[] = ["spend", "undone"]

/** `ladder` is the tiers' ids, lowest first. Whoever holds a tier has reached those below it. */
export function hasReached(
  ladder: readonly string[],
  held: string | null,
  tierId: string
): boolean {
  return ladder.includes(tierId) && ladder.indexOf(held ?? "") >= ladder.indexOf(tierId)
}

/**
 * When a customer first reached a tier after `since`, from their tier changes, oldest first.
 * Returns `"undone"` if a cancellation or a refund took the tier away and they have not regained
 * it. A lapse undoes nothing.
 */
export function reachedAt(
  tierId: string,
  ladder: readonly string[],
  moves: readonly TierMove[],
  since: Date
): Date | "undone" | null {
  let reached: Date | "undone" | null = null
  for (const { from_tier_id, to_tier_id, reason, occurred_at } of moves) {
    const [was, is] = [from_tier_id, to_tier_id].map((id) => hasReached(ladder, id, tierId))
    if (reached instanceof Date && was && !is) {
      if (!UNDOING.includes(reason)) {
        break
      }
      reached = "undone"
    } else if (!(reached instanceof Date) && is && !was) {
      reached = PAYING.includes(reason) && occurred_at >= since ? occurred_at : reached
    }
  }
  return reached
}
