import { type Db, sql } from "../../utils/sql"

/**
 * Runs a transaction under the lock on the ladder and the window. A change of the rules takes it
 * alone; writes of memberships share it, so none is written under rules that have just gone.
 */
export function underRules<Result>(
  db: Db,
  mode: "alone" | "shared",
  work: (db: Db) => Promise<Result>
): Promise<Result> {
  const lock = mode === "alone" ? sql`pg_advisory_xact_lock` : sql`pg_advisory_xact_lock_shared`
  return db.transaction(async (db) => {
    await db.run(sql`select ${lock}(hashtext('loyalty tier rules'))`)
    return work(db)
  })
}
