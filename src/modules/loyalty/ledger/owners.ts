import { type Db, identifier, sql } from "../../../utils/sql"

/**
 * Locks the accounts that own some rows, and returns them. A merge can move a row between the read
 * of its owner and the lock, so `readOwners` is asked again under the lock. Call this in a
 * transaction, before it locks any other account.
 */
export async function lockOwners(db: Db, readOwners: () => Promise<string[]>): Promise<string[]> {
  let owners = await readOwners()
  await db.run(sql`savepoint owners`)
  for (;;) {
    await db.run(sql`
      select from loyalty_account where customer_id = any(${owners})
      order by customer_id collate "C" for no key update`)
    const locked = owners
    owners = await readOwners()
    if (owners.every((id) => locked.includes(id))) {
      return owners
    }
    // This gives up the locks, so that the next ones are taken in the order of their ids again.
    await db.run(sql`rollback to savepoint owners`)
  }
}

/** Locks the account that owns a row of `table`, and returns it. Undefined if there is no such row. */
export async function lockOwner(db: Db, table: string, id: string): Promise<string | undefined> {
  const [owner] = await lockOwners(db, async () => {
    const rows = await db.rows<{ customer_id: string }>(sql`
      select customer_id from ${identifier(table)} where id = ${id}`)
    return rows.map((row) => row.customer_id)
  })
  return owner
}
