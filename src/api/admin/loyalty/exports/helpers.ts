import type { MedusaContainer } from "@medusajs/framework/types"
import { storeDb } from "../../../../medusa/internals/store-db"
import { sql } from "../../../../utils/sql"

type Names = Record<"id" | "email" | "first_name" | "last_name", string | null>

/** Reads the customers' table directly, since an entity for each would fill the heap. */
export async function withNames<Row extends { customer_id: string }>(
  scope: MedusaContainer,
  rows: Row[]
): Promise<(Row & { customer: Names | undefined })[]> {
  const customers = await storeDb(scope).rows<Names>(sql`
    select id, email, first_name, last_name from customer
    where id = any(${rows.map((row) => row.customer_id)}) and deleted_at is null`)
  const byId = new Map(customers.map((customer) => [customer.id, customer]))
  return rows.map((row) => ({ ...row, customer: byId.get(row.customer_id) }))
}
