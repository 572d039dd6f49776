import type { MedusaContainer } from "@medusajs/framework/types"
import { emailKey } from "../../core/imports/matching"
import { customersAt, customersById } from "../../medusa/internals/customer-addresses"
import { loyaltyOf } from "../../medusa/services"

/** Erases deleted customers, and their addresses from waiting points if no other customer has them. */
export async function eraseCustomers(container: MedusaContainer, ids: string[]): Promise<void> {
  const { accounts, addresses, waitingPoints } = loyaltyOf(container)
  const deleted = await customersById(container, ids)
  await addresses.note(deleted.filter(({ has_account }) => has_account))
  await accounts.erase(ids)

  const others = await customersAt(
    container,
    deleted.map(({ email }) => email)
  )
  const inUse = new Set(others.flatMap((it) => (it.deleted_at ? [] : emailKey(it.email))))
  await waitingPoints.erase(
    deleted.flatMap(({ email, deleted_at: by }) =>
      by && !inUse.has(emailKey(email)) ? { email, by } : []
    )
  )
}
