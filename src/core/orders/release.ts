import { addDays } from "../calendar"
import type { Terms } from "../earning"

/** When a purchase's points stop being pending. Null while they wait for its payment. */
export function releaseDate(terms: Terms, placedAt: Date, paidAt: Date | null): Date | null {
  const start = terms.release_on === "placed" ? placedAt : paidAt
  return start && addDays(start, terms.pending_days, terms.time_zone)
}

/**
 * Divides what a purchase is due into earned and pending points. Points that were released stay
 * so, and a cut takes pending points first.
 */
export function divideDue(
  due: number,
  alreadyEarned: number,
  releaseAt: Date | null,
  now: Date
): { earned: number; pending: number } {
  const earned = releaseAt && releaseAt <= now ? due : Math.min(alreadyEarned, due)
  return { earned, pending: due - earned }
}
