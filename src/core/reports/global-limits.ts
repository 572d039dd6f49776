import type { Offer } from "../offers/types"

/** A purchase or an occasion. `key` tells apart those of one instant. */
export interface Moment {
  at: Date
  key: string
}

type Use = Moment & { times: number }

const byTime = (a: Moment, b: Moment): number =>
  a.at.getTime() - b.at.getTime() || Number(a.key > b.key) - Number(a.key < b.key)

/**
 * A replay goes customer by customer, but an offer's global limit runs out in the order of time. So
 * a pass notes each award, `findEnd` finds where the first limit ran out, and the replay runs again.
 */
export class GlobalLimits {
  /** By offer: the first award that did not fit, with the `times` of it that did. */
  private readonly ends = new Map<string, Use>()
  private readonly uses = new Map<Offer, Use[]>()

  /** How many awards the offer has left at a moment, as far as the passes so far have found. */
  left({ id, limits }: Offer, moment: Moment): number {
    const end = this.ends.get(id)
    const order = end ? byTime(moment, end) : -1
    return order < 0 ? (limits.global ?? Infinity) : order === 0 && end ? end.times : 0
  }

  note(offer: Offer, use: Use): void {
    const limit = offer.limits.global ?? Infinity
    if (limit === Infinity || this.ends.has(offer.id)) {
      return
    }
    const uses = this.uses.get(offer) ?? []
    uses.push(use)
    // Only the earliest decide, so memory stays in proportion to the limit.
    this.uses.set(offer, uses.length > 2 * limit + 2 ? uses.sort(byTime).slice(0, limit + 1) : uses)
  }

  /**
   * Ends a pass, and returns whether it gave too many awards. Only the earliest end is certain,
   * since another offer's multiplier may win after it.
   */
  findEnd(): boolean {
    const [first] = [...this.uses]
      .flatMap(([{ id, limits }, uses]) => {
        const end = firstPast(limits.global ?? Infinity, uses)
        return end ? { id, end } : []
      })
      .sort((a, b) => byTime(a.end, b.end))
    this.uses.clear()
    if (first) {
      this.ends.set(first.id, first.end)
    }
    return first !== undefined
  }
}

function firstPast(limit: number, uses: Use[]): Use | undefined {
  let left = limit
  for (const use of uses.sort(byTime)) {
    if (use.times > left) {
      return { ...use, times: left }
    }
    left -= use.times
  }
  return undefined
}
