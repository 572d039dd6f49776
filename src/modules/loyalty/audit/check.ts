import type { Sql } from "../../../utils/sql"

export interface Problem {
  code: string
  message: string
  customer_id?: string | null
  /** The id of the entry, purchase or other row that is wrong. */
  subject?: string | null
}

/** A query for the rows that break a rule: `customer_id`, `subject`, `found` and `expected`. */
export interface Check {
  code: string
  describe: (found: string, expected: string) => string
  query: Sql
}
