import { addDays } from "../calendar"
import { countDown, decimal, portion } from "../decimal"
import type { Terms } from "../earning"

/** The points that a paid order had earned before an edit added more goods to it. */
export interface PaidPart {
  points: number
  paid: number
  release_at: string
}

/** A paid part shrinks with the order's points, and with the money that the store still holds. */
export function fitPaidPart(part: PaidPart, due: number, paid: number): PaidPart {
  const left = Math.max(paid, 0)
  const backed =
    left < part.paid
      ? countDown(portion(decimal(part.points), decimal(left), decimal(part.paid)))
      : part.points
  return { ...part, points: Math.min(backed, due), paid: Math.min(part.paid, left) }
}

/** The points released so far. Each part's points include those of the earlier parts. */
export function releasedPoints(parts: readonly PaidPart[], now: Date): number {
  return Math.max(0, ...parts.filter((it) => new Date(it.release_at) <= now).map((it) => it.points))
}

/** When a purchase's points stop being pending. Null while they wait for its payment. */
export function releaseDate(terms: Terms, placedAt: Date, paidAt: Date | null): Date | null {
  const start = terms.release_on === "placed" ? placedAt : paidAt
  return start && addDays(start, terms.pending_days, terms.time_zone)
}

/**
 * Divides a purchase's points into earned and pending. Released points stay released, and a
 * reduction takes pending points first.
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
