import { WAITING_PREFIX } from "../../../core/waiting"
import { quickId } from "../../../utils/ids"
import { sql, type Sql } from "../../../utils/sql"

export { isWaitingKey } from "../../../core/waiting"

/** The key of an account that waits for an address. It stands wherever a customer's id would. */
export function newWaitingKey(): string {
  return quickId(WAITING_PREFIX)
}

/** The SQL condition that leaves out waiting accounts. */
export function isCustomer(customerId: Sql = sql`customer_id`): Sql {
  return sql`not starts_with(${customerId}, ${`${WAITING_PREFIX}_`})`
}
