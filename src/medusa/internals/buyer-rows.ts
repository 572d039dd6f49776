// What every purchase and preview reads of Medusa's customers and sales channels. A module takes
// several times as long as the statement to build its entities.
import type { CustomerDTO, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { sql } from "../../utils/sql"
import { moduleDb } from "./store-db"

export type KnownCustomer = Pick<CustomerDTO, "id" | "has_account" | "created_at">

/** A customer's place in a group. */
export interface Place {
  customer_id: string
  customer_group_id: string
  created_by: string | null
  started_at: Date
  /** When the place or its group was deleted. */
  ended_at: Date | null
}

/** Deleted customers are left out. */
export function findCustomers(container: MedusaContainer, ids: string[]): Promise<KnownCustomer[]> {
  return moduleDb(container, Modules.CUSTOMER).rows(sql`
    select id, has_account, created_at from customer where id = any(${ids}) and deleted_at is null`)
}

/** Deleted places are included. */
export function findPlaces(
  container: MedusaContainer,
  customerIds: string[],
  groupIds: string[]
): Promise<Place[]> {
  return moduleDb(container, Modules.CUSTOMER).rows(sql`
    select customer_id, customer_group_id, created_by, created_at as started_at, coalesce(
      deleted_at, (select deleted_at from customer_group where id = customer_group_id)
    ) as ended_at
    from customer_group_customer
    where customer_id = any(${customerIds}) and customer_group_id = any(${groupIds})`)
}

export async function hasSalesChannel(container: MedusaContainer, id: string): Promise<boolean> {
  return !!(await moduleDb(container, Modules.SALES_CHANNEL).row(sql`
    select from sales_channel where id = ${id} and deleted_at is null`))
}
