import { generateEntityId } from "@medusajs/framework/utils"
import { WAITING_PREFIX } from "../../../core/waiting"
import { sql, type Sql } from "../../../utils/sql"

export { isWaitingKey } from "../../../core/waiting"

/** The key of an account that waits for an address. It stands wherever a customer's id would. */
export function newWaitingKey(): string {
  return generateEntityId(undefined, WAITING_PREFIX)
}

/** The SQL condition that leaves out waiting accounts. */
export function isCustomer(customerId: Sql = sql`customer_id`): Sql {
  return sql`not starts_with(${customerId}, ${`${WAITING_PREFIX}_`})`
}
