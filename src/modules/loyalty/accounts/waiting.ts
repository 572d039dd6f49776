// Points wait for an address in an ordinary account, whose `customer_id` is a waiting key. An
// address keeps its key: a claim empties the account, and later points wait in it again.
//
// How an import uses this:
// - To pay an unknown address, credit its key from `waitingKeys` as if it were a customer's id.
//   A dry run asks `findWaitingKeys`, and treats an address without a key as an empty account.
// - To learn what a row's person was already paid, look under their own id, under their address's
//   key from `findWaitingKeys` (they may have registered and not yet claimed), and under all that
//   `mergedInto` gives for those.
// - To undo a row, take its points from the account that `lockHolders` names.
import { emailKey } from "../../../core/imports/matching"
import { type Db, sql } from "../../../utils/sql"
import { lockOwners } from "../ledger/owners"
import { newWaitingKey } from "../shared/waiting-keys"

/** Waiting keys, by `emailKey` of their address. */
export type WaitingKeys = Map<string, string>

interface KeyRow {
  email: string
  customer_id: string
}

/** The key of each address, made if it has none. The caller has checked that they are addresses. */
export async function waitingKeys(
  db: Db,
  emails: readonly string[],
  now: Date
): Promise<WaitingKeys> {
  // Sorted, so that two batches lock the rows that they share in one order.
  const addresses = [...new Set(emails.map(emailKey))].sort()
  const rows = await db.rows<KeyRow>(sql`
    insert into loyalty_waiting (customer_id, email, created_at)
    select *, ${now}::timestamptz
    from unnest(${addresses.map(() => newWaitingKey())}::text[], ${addresses}::text[])
    on conflict (email) do update set email = excluded.email
    returning email, customer_id`)
  return new Map(rows.map((row) => [row.email, row.customer_id]))
}

/** The keys of those addresses that have one. It writes nothing. */
export async function findWaitingKeys(db: Db, emails: readonly string[]): Promise<WaitingKeys> {
  const rows = await db.rows<KeyRow>(sql`
    select email, customer_id from loyalty_waiting where email = any(${emails.map(emailKey)})`)
  return new Map(rows.map((row) => [row.email, row.customer_id]))
}

/** By account: the others that were merged into it, directly or not. Most have no entry. */
export async function mergedInto(
  db: Db,
  customerIds: readonly string[]
): Promise<Map<string, string[]>> {
  const rows = await db.rows<{ customer_id: string; sources: string[] }>(sql`
    with recursive merged as (
      select customer_id, from_customer_id, sequence from loyalty_merge
      where customer_id = any(${customerIds})
      union
      select merged.customer_id, earlier.from_customer_id, earlier.sequence
      from merged join loyalty_merge earlier
        on earlier.customer_id = merged.from_customer_id and earlier.sequence < merged.sequence
    )
    select customer_id, array_agg(distinct from_customer_id) as sources from merged
    where from_customer_id <> customer_id group by customer_id`)
  return new Map(rows.map((row) => [row.customer_id, row.sources]))
}

/**
 * By account: the one that now has the points which it was given at `since`. That is itself, unless
 * it has been merged since. It locks those, so call it in a transaction before any other account.
 */
export async function lockHolders(
  db: Db,
  customerIds: readonly string[],
  since: Date
): Promise<Map<string, string>> {
  const ids = [...new Set(customerIds)]
  const holders = await lockOwners(db, async () => {
    const rows = await db.rows<{ holder: string }>(sql`
      with recursive path as (
        select place, holder, 0::bigint as sequence
        from unnest(${ids}::text[]) with ordinality as asked (holder, place)
        union all
        select place, next.customer_id, next.sequence from path, lateral (
          select customer_id, sequence from loyalty_merge
          where from_customer_id = holder and sequence > path.sequence and created_at >= ${since}
          order by sequence limit 1
        ) next
      )
      select distinct on (place) holder from path order by place, sequence desc`)
    return rows.map((row) => row.holder)
  })
  return new Map(ids.map((id, index) => [id, holders[index]]))
}
