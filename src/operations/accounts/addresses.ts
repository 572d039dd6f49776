import type { MedusaContainer } from "@medusajs/framework/types"
import { customersAt, customersById } from "../../medusa/internals/customer-addresses"
import { loyaltyOf } from "../../medusa/services"

/**
 * Notes a customer's address before a welcome bonus or a referral. It notes the deleted customers
 * who had it too, since those of an earlier release were never noted.
 */
export async function noteAddress(container: MedusaContainer, customerId: string): Promise<void> {
  const own = await customersById(container, [customerId])
  const others = await customersAt(
    container,
    own.map(({ email }) => email)
  )
  await loyaltyOf(container).addresses.note([...own, ...others.filter((it) => it.has_account)])
}

/** The address of a customer, or the one that a waiting account waits for. */
export async function addressOf(container: MedusaContainer, id: string): Promise<string | null> {
  const [customer] = await customersById(container, [id])
  return customer?.email ?? (await loyaltyOf(container).waitingPoints.addressesOf([id]))[0] ?? null
}
