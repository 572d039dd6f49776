import type { MedusaContainer } from "@medusajs/framework/types"
import type { TierChange } from "../../core/tiers/review"
import { tiersOf } from "../../medusa/services"
import { type Reviewed, storeReviews, writeOf } from "./review"

/** What it takes to undo a review. Dates pass through a workflow's JSON, so this is text. */
export function undoNoteOf(reviews: readonly Reviewed[]): string {
  return JSON.stringify(reviews.map(({ before, change }) => ({ before, change })))
}

/**
 * Puts memberships back as they were, unless a later review has built on them. They are left due
 * for another review, in case the spend that caused the change stays.
 */
export async function undoReviews(container: MedusaContainer, note: string): Promise<string[]> {
  const tiers = tiersOf(container)
  const now = new Date()
  const made: Pick<Reviewed, "before" | "change">[] = JSON.parse(note, (key, value) =>
    value && ["until", "noticed_for"].includes(key) ? new Date(value) : value
  )
  const writes = made.map(({ before, change }) =>
    writeOf(
      {
        before: { ...before, version: before.version + 1 },
        state: before,
        change: change && reversed(change, now),
        notice: null,
        review_at: now,
      },
      { cause: "undone" }
    )
  )
  const { revision } = (await tiers.snapshot()).settings
  return (await storeReviews(container, revision, writes, now)).map((row) => row.customer_id)
}

function reversed(
  { from_tier_id, to_tier_id, direction, reason }: TierChange,
  now: Date
): TierChange {
  return {
    from_tier_id: to_tier_id,
    to_tier_id: from_tier_id,
    direction: direction === "up" ? "down" : "up",
    reason: reason === "membership" ? reason : "undone",
    occurred_at: now,
  }
}
