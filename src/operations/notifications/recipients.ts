import type { CustomerDTO, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { canonicalLocale } from "../../core/emails/wording"
import { isWaitingKey } from "../../core/waiting"
import { customersAt } from "../../medusa/internals/customer-addresses"
import { loyaltyOf } from "../../medusa/services"
import type { NotificationKind } from "../../wire/offers"
import { isMember } from "../members/membership"

/** A customer, or an address that points wait for. */
export type Recipient = Pick<
  CustomerDTO,
  "id" | "email" | "phone" | "first_name" | "last_name" | "metadata"
>

const FIELDS = ["id", "email", "phone", "first_name", "last_name", "metadata"]

/** Undefined once the customer is deleted, or the address erased. */
export async function findRecipient(
  container: MedusaContainer,
  id: string
): Promise<Recipient | undefined> {
  if (!isWaitingKey(id)) {
    return (await container.resolve(Modules.CUSTOMER).listCustomers({ id }, { select: FIELDS }))[0]
  }
  const [email] = await loyaltyOf(container).waitingPoints.addressesOf([id])
  const unknown = { phone: null, first_name: null, last_name: null, metadata: {} }
  return email ? { id, email, ...unknown } : undefined
}

/** An address also follows the wishes and the membership of every customer who has it. */
export async function wants(
  container: MedusaContainer,
  { id, email }: Recipient,
  kind: NotificationKind
): Promise<boolean> {
  const owners = isWaitingKey(id) ? await customersAt(container, [email]) : []
  for (const it of [id, ...owners.filter(({ deleted_at }) => !deleted_at).map(({ id }) => id)]) {
    const { notifications } = await loyaltyOf(container).profiles.read(it)
    if (!notifications[kind] || !(await isMember(container, it))) {
      return false
    }
  }
  return true
}

/** Medusa keeps no language for a customer: this is `metadata.locale`, or their last order's. */
export async function localeOf(
  container: MedusaContainer,
  { id, metadata }: Recipient
): Promise<string | null> {
  const chosen = canonicalLocale(metadata?.locale)
  if (chosen) {
    return chosen
  }
  const filter = isWaitingKey(id)
    ? { id: await ordersOfAddress(container, id) }
    : { customer_id: id }
  const [order] = await container
    .resolve(Modules.ORDER)
    .listOrders(filter, { select: ["id", "locale"], order: { created_at: "DESC" }, take: 1 })
  return canonicalLocale(order?.locale)
}

async function ordersOfAddress(container: MedusaContainer, key: string): Promise<string[]> {
  const { accounts } = loyaltyOf(container)
  const { rows } = await accounts.entries({ customer_id: key }, { limit: 20, offset: 0 })
  return rows.flatMap(({ order_id }) => order_id ?? [])
}
