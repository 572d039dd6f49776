import type { MedusaContainer } from "@medusajs/framework/types"
import { guestAddresses } from "../../medusa/internals/customer-addresses"
import { loyaltyOf } from "../../medusa/services"
import { findClaim, findClaims, payClaims } from "../guests/claims"
import { BATCH, type SweepRun } from "./sweep-run"
import { reviewTier } from "./sweep-tiers"

const POSITION = "claims"

const PAGE = 5_000

/**
 * Pays the claims that are proven and still wait. It looks at the accounts and not at what changed,
 * since a claim can come due in many ways. A scheduled sweep takes the next page of them.
 */
export async function sweepClaims(run: SweepRun): Promise<number> {
  const { container } = run
  const { sweepState, waitingPoints } = loyaltyOf(container)
  const isScheduled = run.budgetMs !== null
  let after = (isScheduled && (await sweepState.position<string>(POSITION))) || ""
  let paid = 0
  do {
    const accounts = await waitingPoints.accountsAfter(after, PAGE)
    const emails = [
      ...accounts.flatMap(({ email }) => email ?? []),
      ...(await guestAddresses(
        container,
        accounts.map(({ id }) => id)
      )),
    ]
    for (const { customer_id: id, proven } of await findClaims(container, emails)) {
      if (proven && paid >= BATCH && !run.hasTime) {
        return paid
      }
      paid += proven ? await run.attempt("claim", id, () => payClaim(container, id)) : 0
    }
    after = accounts.length < PAGE ? "" : accounts[PAGE - 1].id
  } while (after && !isScheduled)
  await sweepState.savePosition(POSITION, after)
  return paid
}

export async function payClaim(container: MedusaContainer, customerId: string): Promise<number> {
  const claim = await findClaim(container, customerId)
  const paid = await payClaims(container, claim ? [claim] : [])
  if (paid.length > 0) {
    await reviewTier(container, customerId)
  }
  return paid.length
}
