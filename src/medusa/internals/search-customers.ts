import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { allOf, sql } from "../../utils/sql"
import { storeDb } from "./store-db"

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
