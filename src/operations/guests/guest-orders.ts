import type { MedusaContainer } from "@medusajs/framework/types"
import type { Program } from "../../core/program"
import { customersAt } from "../../medusa/internals/customer-addresses"
import type { OrderData } from "../../medusa/orders/read-order"
import { emailAddress } from "../../utils/input"
import { isMember } from "../members/membership"

/** The address that the points of a guest's order wait for, or null if the order earns none. */
export async function earningAddress(
  container: MedusaContainer,
  { order }: OrderData,
  program: Program | null | undefined,
  placedAt: Date
): Promise<string | null> {
  const { data: email } = emailAddress.safeParse(order.email)
  const isDeleted = order.customer_id && !order.customer
  if (!program?.guest_earning || !email || isDeleted) {
    return null
  }
  // Ordering as a guest is no way round an exclusion.
  const others = (await customersAt(container, [email])).filter(({ deleted_at }) => !deleted_at)
  for (const id of new Set([order.customer_id ?? [], others.map((it) => it.id)].flat())) {
    if (!(await isMember(container, id, { program, at: [placedAt] }))) {
      return null
    }
  }
  return email
}
