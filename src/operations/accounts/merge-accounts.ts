import type { MedusaContainer } from "@medusajs/framework/types"
import { refusal } from "../../core/refusal"
import { requireCustomer } from "../../medusa/customers"
import { customersAt } from "../../medusa/internals/customer-addresses"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { Merged } from "../../modules/loyalty/merges/merges"
import { invalid, notFound, refused } from "../../utils/errors"
import { id, parseInput } from "../../utils/input"
import { isMember } from "../members/membership"
import { reviewCustomers } from "../tiers/review"
import { mergeBody } from "./schemas"

export interface MergeAccountsInput {
  /** The registered customer whose account is kept. */
  customer_id: string
  from_customer_id?: string
  /** Hands over what waits for this address, and what its guest records have. */
  from_email?: string
  /** Answers the result, and keeps nothing of it. */
  dry_run?: boolean
  actor_id?: string | null
}

/** `customer_ids` are those whose tiers are to be worked out again. */
export async function mergeAccounts(
  container: MedusaContainer,
  { customer_id, actor_id, ...body }: MergeAccountsInput
): Promise<Merged & { customer_ids: string[] }> {
  const { from_customer_id, from_email = "", dry_run } = parseInput(mergeBody, body)
  if (!(await requireCustomer(container, parseInput(id, customer_id))).has_account) {
    throw invalid(`Customer ${customer_id} is a guest. Merge into a registered customer.`)
  }
  if (from_customer_id === customer_id) {
    throw invalid("from_customer_id: An account cannot be merged into itself.")
  }
  const from_customer_ids = from_customer_id
    ? [await requireSource(container, from_customer_id)]
    : await sourcesAt(container, from_email)
  for (const it of [customer_id, ...from_customer_ids]) {
    if (!(await isMember(container, it))) {
      const message = `Customer ${it} does not take part in the program. Let them back in before merging.`
      throw refused(refusal("not_a_member", message))
    }
  }

  const request = { customer_id, from_customer_ids, actor_id, dry_run }
  const merged = await loyaltyOf(container).merges.merge(request, new Date())
  if (from_customer_id && !dry_run) {
    await moveGivenTier(container, from_customer_id, customer_id, actor_id)
  }
  return { ...merged, customer_ids: dry_run ? [] : [customer_id, ...from_customer_ids] }
}

/** A deleted customer's account can still be merged. */
async function requireSource(container: MedusaContainer, customerId: string): Promise<string> {
  if (!(await loyaltyOf(container).accounts.find(customerId, new Date()))) {
    await requireCustomer(container, customerId)
  }
  return customerId
}

async function sourcesAt(container: MedusaContainer, email: string): Promise<string[]> {
  const keys = await loyaltyOf(container).waitingPoints.findKeys([email])
  const customers = (await customersAt(container, [email])).filter((it) => !it.deleted_at)
  const ids = [...keys.values(), ...customers.flatMap((it) => (it.has_account ? [] : it.id))]
  if (ids.length === 0) {
    throw customers.length > 0
      ? invalid(
          `from_email: Nothing waits for "${email}". To merge its registered customer, use from_customer_id.`
        )
      : notFound("Waiting address", email)
  }
  return loyaltyOf(container).merges.filled(ids)
}

/** A tier that staff gave moves too, unless the kept account was given one that is as high. */
async function moveGivenTier(
  container: MedusaContainer,
  from: string,
  into: string,
  actor_id: string | null | undefined
): Promise<void> {
  const { ladder, members } = await tiersOf(container).snapshot([from, into])
  const [grant, own] = [from, into].map(
    (it) => members.find(({ customer_id }) => customer_id === it)?.grant
  )
  if (!grant) {
    return
  }
  const rank = (tierId?: string): number => ladder.findIndex((tier) => tier.id === tierId)
  const kept = own && rank(own.tier_id) >= rank(grant.tier_id) ? own : grant
  await reviewCustomers(container, [from, into], {
    cause: "staff",
    actor_id,
    amend: (member) => ({ ...member, grant: member.customer_id === into ? kept : null }),
  })
}
