import { type Db, identifier, sql, type Sql } from "../../../utils/sql"
import { isWaitingKey } from "../shared/waiting-keys"
import { mergedInto } from "./waiting"

export type StoredRows = Record<string, Record<string, unknown>[]>

/** By its name in a download: every table that has a customer's id. A test finds any that is missing. */
const TABLES = {
  accounts: "loyalty_account",
  activations: "loyalty_activation",
  address_hashes: "loyalty_address",
  awards: "loyalty_award",
  carts: "loyalty_cart",
  entries: "loyalty_entry",
  exclusions: "loyalty_exclusion",
  guest_orders: "loyalty_guest_order",
  holds: "loyalty_hold",
  import_rows: "loyalty_import_row",
  imported_standings: "loyalty_imported_standing",
  lots: "loyalty_lot",
  merges: "loyalty_merge",
  notices: "loyalty_notice",
  profiles: "loyalty_profile",
  purchases: "loyalty_purchase",
  redemptions: "loyalty_redemption",
  requests: "loyalty_request",
  stamps: "loyalty_stamp",
  summaries: "loyalty_customer_summary",
  summaries_due: "loyalty_summary_queue",
  vouchers: "loyalty_voucher",
  waiting_addresses: "loyalty_waiting",
}

/** All the rows of some accounts, and the entries that they took over from claimed addresses. */
export function storedData(outer: Db, customerIds: string[]): Promise<StoredRows> {
  return outer.transaction(async (db) => {
    await db.run(sql`set transaction isolation level repeatable read, read only`)
    const claimed = [...(await mergedInto(db, customerIds)).values()].flat().filter(isWaitingKey)
    const also: Record<string, Sql | undefined> = {
      entries: sql`customer_id = any(${claimed}) and created_at <= (
        select max(created_at) from loyalty_merge
        where from_customer_id = own.customer_id and customer_id = any(${customerIds})
      )`,
      merges: sql`from_customer_id = any(${customerIds})`,
      purchases: sql`spender_id = any(${customerIds}) and spender_id is distinct from customer_id`,
    }
    const data: StoredRows = {}
    for (const [name, table] of Object.entries(TABLES)) {
      const rows = await db.rows<{ row: StoredRows[string][number] }>(sql`
        select to_jsonb(own) as "row" from ${identifier(table)} own
        where customer_id = any(${customerIds}) or (${also[name] ?? sql`false`}) order by own`)
      data[name] = rows.map(({ row }) => row)
    }
    return data
  })
}
