import { generateEntityId } from "@medusajs/framework/utils"
import { sql, type Sql } from "../../../utils/sql"

const PREFIX = "lwait"

/** The key of an account that waits for an address. It stands wherever a customer's id would. */
export function newWaitingKey(): string {
  return generateEntityId(undefined, PREFIX)
}

export function isWaitingKey(customerId: string): boolean {
  return customerId.startsWith(`${PREFIX}_`)
}

/** The SQL condition that leaves out waiting accounts. */
export function isCustomer(customerId: Sql = sql`customer_id`): Sql {
  return sql`not starts_with(${customerId}, ${`${PREFIX}_`})`
}
