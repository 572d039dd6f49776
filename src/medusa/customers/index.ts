import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { ChangeSource } from "../../utils/changes"
import { notFound } from "../../utils/errors"
import { findCustomers, type KnownCustomer } from "../internals/buyer-rows"

export { findCustomers, type KnownCustomer }

export async function requireCustomer(
  container: MedusaContainer,
  id: string
): Promise<KnownCustomer> {
  const [customer] = await findCustomers(container, [id])
  if (!customer) {
    throw notFound("Customer", id)
  }
  return customer
}

/** Lists the customers who registered, or were deleted, in a time span. */
export function customerChanges(
  container: MedusaContainer,
  kind: "registered" | "deleted"
): ChangeSource {
  const withDeleted = kind === "deleted"
  return async (span, afterId, take) => {
    const when = withDeleted ? { deleted_at: span } : { created_at: span, has_account: true }
    const filters: object = { ...when, id: { $gt: afterId } }
    const customers = await container
      .resolve(Modules.CUSTOMER)
      .listCustomers(filters, { select: ["id"], take, order: { id: "ASC" }, withDeleted })
    return customers.map(({ id }) => ({ id, subject_id: id, at: span.$lte }))
  }
}
