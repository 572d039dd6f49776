import type { MedusaContainer } from "@medusajs/framework/types"
import { groupJoins } from "../../medusa/customer-groups"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { Change } from "../../utils/changes"
import { releaseAwards } from "../offers/release-awards"
import { applyTierEffects, tryTierEffects } from "../tiers/apply-effects"
import { adoptTimeZone, reassignmentJob } from "../tiers/reassignment"
import { reviewCustomers } from "../tiers/review"
import { scanSettled } from "./scan"
import { resumeJob } from "./sweep-jobs"
import { BATCH, type SweepRun } from "./sweep-run"

/** Reviews one customer, and fails if the tier's effects cannot be given. */
export async function reviewTier(container: MedusaContainer, id: string): Promise<number> {
  const reviews = await reviewCustomers(container, [id], { cause: "spend" })
  await applyTierEffects(container, [id])
  return reviews.filter((review) => review.change).length
}

/** Goes on with a reassignment after a change of the rules. */
export async function reassignTiers(run: SweepRun): Promise<number> {
  await adoptTimeZone(run.container)
  const job = reassignmentJob(run.container)
  await resumeJob(run, job)
  return job.changed
}

/** Reviews the customers of changed purchases, in case a crash came before their tier review. */
export function recountTiers(run: SweepRun): Promise<number> {
  const { container } = run
  const { spending } = loyaltyOf(container)
  return scanSettled(run, "tier_spend", spending.changed.bind(spending), async (changes) => {
    const ids = changes.flatMap((change) => change.customer_ids)
    const reviews = await reviewCustomers(container, ids, { cause: "spend" })
    await tryTierEffects(container, ids)
    await releaseAwards(container, ids)
    return reviews.filter((review) => review.change).length
  })
}

/** Reviews the customers who left or rejoined the program, in case that event was lost. */
export async function followMembers(run: SweepRun): Promise<number> {
  const { container } = run
  const { programs, exclusions } = loyaltyOf(container)
  const groups = (await programs.current()).excluded_customer_group_ids
  const review = async (changes: Change[]): Promise<number> => {
    const ids = changes.map((change) => change.subject_id)
    const reviews = await reviewCustomers(container, ids, { cause: "spend" })
    await tryTierEffects(container, ids)
    return reviews.filter((it) => it.change).length
  }
  return (
    (await scanSettled(run, "exclusions", exclusions.changed.bind(exclusions), review)) +
    (await scanSettled(run, "excluded_groups", groupJoins(container, groups), review))
  )
}

/** Reviews the memberships that are due for a change or for a notice, and counts those. */
export async function reviewDueTiers(run: SweepRun, due: "change" | "notice"): Promise<number> {
  const { container } = run
  let [count, after] = [0, ""]
  do {
    const ids = await tiersOf(container).memberships.due(due, after, BATCH, run.now)
    if (ids.length === 0) {
      break
    }
    const reviews = await reviewCustomers(container, ids, { cause: "spend" })
    count += reviews.filter((review) => review[due]).length
    try {
      await applyTierEffects(container, ids)
    } catch {
      // One at a time, so that only the customers at fault are held up and named.
      for (const id of ids) {
        await run.attempt("tier", id, () => reviewTier(container, id))
      }
    }
    after = ids[ids.length - 1]
  } while (run.hasTime)
  return count
}
