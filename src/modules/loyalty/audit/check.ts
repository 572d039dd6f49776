import { sql, type Sql } from "../../../utils/sql"

export interface Problem {
  code: string
  message: string
  customer_id?: string | null
  /** The id of the entry, purchase or other row that is wrong. */
  subject?: string | null
}

/** The accounts that a check looks at: some customers' ids, or null for all. */
export type Scope = string[] | null

/** A query for the rows that break a rule: `customer_id`, `subject`, `found` and `expected`. */
export interface Check {
  code: string
  describe: (found: string, expected: string) => string
  /** The daily audit runs the queries that take a scope, for the accounts that changed. */
  query: Sql | ((scope: Scope) => Sql)
  /** A count that no account owns, which the daily audit checks once, after the accounts. */
  is_total?: boolean
}

/** The condition that a row belongs to an account in the scope. */
export function within(scope: Scope, customerId: Sql = sql`customer_id`): Sql {
  return scope ? sql`${customerId} = any(${scope})` : sql`true`
}

/** The condition that a purchase is owned by an account in the scope, or has an entry in one. */
export function purchasesWithin(scope: Scope, purchaseId: Sql): Sql {
  return scope
    ? sql`${purchaseId} = any(array(
        select id from loyalty_purchase where ${within(scope)}
        union
        select purchase_id from loyalty_entry where ${within(scope)} and purchase_id is not null
      ))`
    : sql`true`
}
