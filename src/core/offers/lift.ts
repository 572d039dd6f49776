/** What one side of a holdout spent. Customers who spent nothing count among its `customers`. */
export interface GroupSpend {
  customers: number
  buyers: number
  /** The sum of each customer's spend, and the sum of their squares. */
  total: number
  squares: number
}

/** How much more a customer spent for having the offer, with a 95% interval. */
export interface Lift {
  per_customer: number
  low: number
  high: number
}

/** With fewer buyers than this to be expected in the smaller group, it is too early to tell. */
export const MIN_BUYERS = 10

/** 95% of a normal distribution lies within this many standard deviations. */
const Z = 1.959964

export function spendPerCustomer({ total, customers }: GroupSpend): number {
  return customers === 0 ? 0 : total / customers
}

/**
 * The difference of the two groups' means, or null while it is too early to tell. The variance is
 * taken over both groups together. A few customers spend most of the money, and a small group that
 * happens to have none of them would, by its own variance, give far too narrow an interval.
 */
export function liftOf(offered: GroupSpend, heldOut: GroupSpend): Lift | null {
  const customers = offered.customers + heldOut.customers
  const buyers = offered.buyers + heldOut.buyers
  const smaller = Math.min(offered.customers, heldOut.customers)
  if (smaller === 0 || (buyers * smaller) / customers < MIN_BUYERS) {
    return null
  }
  const freedom = customers - 2
  const variance = (squaredDeviations(offered) + squaredDeviations(heldOut)) / freedom
  const error = Math.sqrt(variance / offered.customers + variance / heldOut.customers)
  const per_customer = spendPerCustomer(offered) - spendPerCustomer(heldOut)
  const margin = studentsT(freedom) * error
  return { per_customer, low: per_customer - margin, high: per_customer + margin }
}

function squaredDeviations({ customers, total, squares }: GroupSpend): number {
  return Math.max(squares - total ** 2 / customers, 0)
}

/** Student's t for a 95% interval, by Fisher's series. From 18 degrees of freedom it is within 0.001. */
function studentsT(freedom: number): number {
  return Z + (Z ** 3 + Z) / (4 * freedom) + (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / (96 * freedom ** 2)
}
