import type { MedusaContainer } from "@medusajs/framework/types"
import { emailKey } from "../../core/imports/matching"
import { isMemberAt } from "../../core/membership"
import {
  type AddressedCustomer,
  customersAt,
  customersById,
  provenCustomers,
} from "../../medusa/internals/customer-addresses"
import { loyaltyOf } from "../../medusa/services"
import { isWaitingKey } from "../../modules/loyalty/shared/waiting-keys"
import { readExclusions } from "../members/membership"

/** What waits for a registered customer's address. */
export interface Claim {
  customer_id: string
  /** The address's waiting account, and those of its guest records in Medusa. */
  from_customer_ids: string[]
  /** The customer has shown that the address is theirs, as the program asks. */
  proven: boolean
}

/** The claims of the members who have these addresses, oldest customer first. It writes nothing. */
export async function findClaims(container: MedusaContainer, emails: string[]): Promise<Claim[]> {
  const { waitingPoints, merges, programs } = loyaltyOf(container)
  const customers = emails.length > 0 ? await customersAt(container, emails) : []
  const living = customers.filter(({ deleted_at }) => !deleted_at)
  const registered = living.filter(({ has_account }) => has_account)
  if (registered.length === 0) {
    return []
  }
  const keys = await waitingPoints.findKeys(registered.map(({ email }) => email))
  const byAddress = new Map([...keys].map(([email, key]) => [email, [key]]))
  const sourcesOf = ({ email }: AddressedCustomer): string[] => byAddress.get(emailKey(email)) ?? []
  for (const guest of living.filter(({ has_account }) => !has_account)) {
    byAddress.set(emailKey(guest.email), [...sourcesOf(guest), guest.id])
  }
  const sources = registered.flatMap(sourcesOf)
  const filled = new Set(sources.length > 0 ? await merges.filled(sources) : [])
  const claimants = registered.filter((it) => sourcesOf(it).some((id) => filled.has(id)))
  if (claimants.length === 0) {
    return []
  }

  const program = await programs.current()
  const [ids, now] = [claimants.map(({ id }) => id), new Date()]
  const proven = new Set(await provenCustomers(container, ids, program.claim_on))
  const exclusions = await readExclusions(container, [...ids, ...filled], program)
  // A non-member's points go on waiting, and an excluded guest record's stay where they are.
  const takesPart = (id: string): boolean => isMemberAt(program, exclusions.get(id) ?? [], [now])
  return claimants
    .map((customer) => ({
      customer_id: customer.id,
      from_customer_ids: sourcesOf(customer).filter((id) => filled.has(id) && takesPart(id)),
      proven: proven.has(customer.id),
    }))
    .filter((claim) => claim.from_customer_ids.length > 0 && takesPart(claim.customer_id))
}

export async function findClaim(
  container: MedusaContainer,
  customerId: string
): Promise<Claim | undefined> {
  const emails = (await customersById(container, [customerId])).map(({ email }) => email)
  return (await findClaims(container, emails)).find((it) => it.customer_id === customerId)
}

/** Merges what waits into the accounts of those who have proven their address, and returns them. */
export async function payClaims(container: MedusaContainer, claims: Claim[]): Promise<string[]> {
  const proven = claims.filter((claim) => claim.proven)
  for (const { customer_id, from_customer_ids } of proven) {
    await loyaltyOf(container).merges.merge({ customer_id, from_customer_ids }, new Date())
  }
  return proven.map((claim) => claim.customer_id)
}

/** Passes on what has just reached these accounts, if they wait for an address that is proven. */
export async function passOnWaiting(
  container: MedusaContainer,
  accountIds: string[]
): Promise<string[]> {
  const keys = accountIds.filter(isWaitingKey)
  const emails = keys.length > 0 ? await loyaltyOf(container).waitingPoints.addressesOf(keys) : []
  return payClaims(container, await findClaims(container, emails))
}

/** Whether a claim would bring points, pending or not. */
export async function bringsPoints(container: MedusaContainer, claim: Claim): Promise<boolean> {
  const { accounts } = loyaltyOf(container)
  const sources = await Promise.all(
    claim.from_customer_ids.map((id) => accounts.read(id, new Date()))
  )
  return sources.reduce((total, it) => total + it.points + it.pending_points, 0) > 0
}
