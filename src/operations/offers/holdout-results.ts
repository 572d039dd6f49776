import type { MedusaContainer } from "@medusajs/framework/types"
import { comparisonIn } from "../../core/offers/holdout-runs"
import { type GroupSpend, type Lift, liftOf, spendPerCustomer } from "../../core/offers/lift"
import { holdoutGroups } from "../../medusa/internals/holdout-groups"
import { loyaltyOf } from "../../medusa/services"

export interface HoldoutGroup {
  /** Everyone on this side who could have had the offer, whether or not they bought. */
  customers: number
  buyers: number
  spend_per_customer: number
}

export interface HoldoutResult {
  /** The difference in spend for each customer, with a 95% interval. Null while it is too early to tell. */
  lift: Lift | null
  /** The groups that are compared. Null if the offer had no holdout in the span, or it was not asked for. */
  holdout: { share: number; offered: HoldoutGroup; held_out: HoldoutGroup } | null
}

export const NO_HOLDOUT: HoldoutResult = { lift: null, holdout: null }

/** By id: the results of those offers that had a holdout in a span. Without any, this is one small query. */
export async function holdoutResults(
  container: MedusaContainer,
  offerIds: string[],
  { currency_code, ...span }: { from: Date; to: Date; currency_code: string | null }
): Promise<Map<string, HoldoutResult>> {
  const { holdouts, programs } = loyaltyOf(container)
  const results = new Map<string, HoldoutResult>()
  for (const { offer, runs } of offerIds.length > 0 ? await holdouts.ofOffers(offerIds) : []) {
    const comparison = comparisonIn(span, offer, runs)
    if (comparison && currency_code) {
      const setting = { currency_code, program: await programs.current() }
      const { offered, held_out } = await holdoutGroups(container, offer, comparison, setting)
      const lift = liftOf(offered, held_out)
      results.set(offer.id, {
        lift: lift && {
          per_customer: rounded(lift.per_customer),
          low: rounded(lift.low),
          high: rounded(lift.high),
        },
        holdout: { share: comparison.share, offered: shown(offered), held_out: shown(held_out) },
      })
    }
  }
  return results
}

function shown(group: GroupSpend): HoldoutGroup {
  const { customers, buyers } = group
  return { customers, buyers, spend_per_customer: rounded(spendPerCustomer(group)) }
}

/** No currency has more than four decimals. */
function rounded(amount: number): number {
  return Math.round(amount * 10_000) / 10_000 || 0
}
