import type { ReadRow } from "../../../core/imports/decide-row"
import { emailKey } from "../../../core/imports/matching"
import { type Db, sql } from "../../../utils/sql"
import { findWaitingKeys, mergedInto, waitingKeys } from "../accounts/waiting"
import type { ImportRecord } from "./records"

/** A row that was read. */
export interface GoodRow extends Omit<ReadRow, "customer_id"> {
  position: number
  /** Null if the points are to wait for the address. */
  customer_id: string | null
  /** The address in the row, or else its customer's. */
  email: string | null
  /** Guests with that address, whom an earlier import may have paid. */
  guest_ids: string[]
}

export interface PlacedRow extends ReadRow {
  position: number
  /** The other accounts in which the same person may have been paid. */
  former_ids: string[]
}

/** Gives each row the account that its points go to. A dry run opens none. */
export async function withAccounts(
  db: Db,
  job: ImportRecord,
  rows: GoodRow[],
  now: Date
): Promise<PlacedRow[]> {
  const emailsOf = (some: GoodRow[]): string[] => some.flatMap((row) => row.email ?? [])
  const unknown = emailsOf(rows.filter((row) => !row.customer_id))
  const keys = new Map([
    ...(await (job.dry_run ? findWaitingKeys(db, unknown) : waitingKeys(db, unknown, now))),
    ...(await findWaitingKeys(db, emailsOf(rows.filter((row) => row.customer_id)))),
  ])
  const merged = await mergedInto(
    db,
    rows.flatMap((row) => row.customer_id ?? [])
  )
  const unclaimed = new Set(
    job.settings.mode === "set" ? await withImportedPoints(db, [...keys.values()]) : []
  )

  return rows.map((row) => {
    const { customer_id, email, guest_ids } = row
    const key = keys.get(emailKey(email ?? ""))
    // Setting a new customer's own balance would double the one that still waits for them.
    const own =
      key && unclaimed.has(key) ? key : (customer_id ?? key ?? `lwait_${emailKey(email ?? "")}`)
    const others = [customer_id, key, ...guest_ids, ...(merged.get(customer_id ?? "") ?? [])]
    const former_ids = [...new Set(others)].filter((id): id is string => !!id && id !== own)
    return Object.assign(row, { customer_id: own, former_ids })
  })
}

async function withImportedPoints(db: Db, keys: string[]): Promise<string[]> {
  const rows = await db.rows<{ customer_id: string }>(sql`
    select customer_id from loyalty_account account
    where customer_id = any(${keys}) and balance <> 0 and exists (
      select from loyalty_import_row where customer_id = account.customer_id and state = 'applied')`)
  return rows.map((row) => row.customer_id)
}
