import type { CustomerDTO, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { ChangeSource } from "../../utils/changes"
import { notFound } from "../../utils/errors"
import { allOf, sql } from "../../utils/sql"
import { storeDb } from "./services"

export type KnownCustomer = Pick<CustomerDTO, "id" | "has_account" | "created_at">

/** Those that are deleted are left out. */
export function findCustomers(container: MedusaContainer, ids: string[]): Promise<KnownCustomer[]> {
  return container
    .resolve(Modules.CUSTOMER)
    .listCustomers({ id: ids }, { select: ["id", "has_account", "created_at"] })
}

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

/**
 * The ids of the customers who have each word in a field that Medusa searches. A common word finds
 * most of a store, and the Customer module would build an entity for each, so their table is read.
 */
export async function searchCustomers(container: MedusaContainer, q: string): Promise<string[]> {
  const db = storeDb(container)
  const text = sql`lower(concat_ws(' ', email, first_name, last_name, company_name, phone))`
  const words = q.split(/\s+/).map((word) => sql`strpos(${text}, lower(${word})) > 0`)
  const customers = (await db.hasTable("customer"))
    ? await db.rows<{ id: string }>(sql`
        select id from customer where deleted_at is null and ${allOf(...words)}`)
    : await container.resolve(Modules.CUSTOMER).listCustomers({ q }, { select: ["id"] })
  return customers.map(({ id }) => id)
}

/** The customers who have registered in a time, or who were deleted in it. */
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
