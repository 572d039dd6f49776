import type { Knex } from "@medusajs/framework/mikro-orm/knex"

export type Sql = Knex

export async function rows<T>(
  sql: Sql,
  statement: string,
  values: Knex.ValueDict = {}
): Promise<T[]> {
  return (await sql.raw<{ rows: T[] }>(statement, values)).rows
}

/** For timestamps that arrive inside JSON. */
export function dateOf(value: string | null | undefined): Date | null {
  return value ? new Date(value) : null
}

/**
 * Runs a transaction under the lock on the ladder and the window. A change of the rules takes it
 * alone; writes of memberships share it, so none is written under rules that have just gone.
 */
export function underRules<T>(
  sql: Sql,
  mode: "alone" | "shared",
  work: (transaction: Sql) => Promise<T>
): Promise<T> {
  const lock = mode === "alone" ? "pg_advisory_xact_lock" : "pg_advisory_xact_lock_shared"
  return sql.transaction(async (transaction) => {
    await transaction.raw(`select ${lock}(hashtext('loyalty tier rules'))`)
    return work(transaction)
  })
}
