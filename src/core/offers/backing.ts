import { latest } from "../calendar"

/** Whether the orders that an award depends on are paid, and when they stop being pending. */
export interface Backing {
  /** When their points stop being pending. Null while they wait for a payment. */
  release_at: Date | null
  paid: boolean
}

/**
 * The backing of an award that several orders earn together, such as a tier's. The award waits only
 * for the unpaid or pending orders that it needs: `isEarnedWith` says whether a subset of them is
 * enough.
 */
export function backingOf<Order extends Backing>(
  outstanding: readonly Order[],
  isEarnedWith: (counted: Order[]) => boolean,
  now: Date
): Backing {
  const suffice = (counted: Order[]): boolean =>
    counted.length === outstanding.length || isEarnedWith(counted)
  const releasedBy = (date: Date): Order[] =>
    outstanding.filter(({ release_at }) => release_at && release_at <= date)
  const later = outstanding.flatMap(({ release_at }) =>
    release_at && release_at > now ? release_at : []
  )
  const dates = [now, ...later.sort((a, b) => a.getTime() - b.getTime())]
  return {
    release_at: dates.find((date) => suffice(releasedBy(date))) ?? null,
    paid: suffice(outstanding.filter((order) => order.paid)),
  }
}

export function bothOf(a: Backing, b: Backing): Backing {
  const release_at = a.release_at && b.release_at && latest(a.release_at, b.release_at)
  return { release_at, paid: a.paid && b.paid }
}
