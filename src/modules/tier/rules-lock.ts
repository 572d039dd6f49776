import { type Db, sql } from "../../utils/sql"

/**
 * Runs a transaction under the lock on the tiers and the window. Changing those takes the lock
 * `alone`. Writing memberships takes it `shared`, so none is written under outdated rules.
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
