import { setTimeout as sleep } from "node:timers/promises"
import { MedusaError } from "@medusajs/framework/utils"
import { type Db, sql } from "../../../utils/sql"

const POLL_MS = 25
const MOST_POLLS = 1_200

/**
 * Makes sure that nothing more is recorded before a time that has passed. A writer reads its clock
 * before it commits, so a trigger dates what it has yet to write at `until`, and this waits for the
 * transactions that have written already. No writer waits for this.
 */
export async function closeUntil(db: Db, until: Date): Promise<void> {
  await db.run(sql`
    insert into loyalty_closing (closed_until) select ${until}::timestamptz
    where not exists (select from loyalty_closing where closed_until >= ${until})
    on conflict (is_only) do update
    set closed_until = greatest(loyalty_closing.closed_until, excluded.closed_until)`)

  let awaited = await writers(db)
  for (let polls = 0; awaited.length > 0; polls++) {
    if (polls === MOST_POLLS) {
      const message = "A transaction that writes to the ledger is still open. Try again later."
      throw new MedusaError(MedusaError.Types.NOT_ALLOWED, message)
    }
    await sleep(POLL_MS)
    const open = await writers(db)
    awaited = awaited.filter((id) => open.includes(id))
  }
}

async function writers(db: Db): Promise<string[]> {
  const rows = await db.rows<{ id: string }>(sql`
    select virtualtransaction as id from pg_locks
    where mode = 'RowExclusiveLock'
      and database = (select oid from pg_database where datname = current_database())
      and relation in ('loyalty_entry'::regclass, 'loyalty_program'::regclass)`)
  return rows.map((row) => row.id)
}
