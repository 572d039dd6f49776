import type { MedusaContainer } from "@medusajs/framework/types"
import { messageOf } from "../../utils/errors"
import { identifier, sql, type Sql } from "../../utils/sql"
import { loggerOf } from "../services"
import { SEARCHED_TEXT } from "./search-customers"
import { storeDb } from "./store-db"

/** The timestamp columns by which the sweep finds changes. Medusa has no index on any of them. */
const COLUMNS = [
  ["order", "updated_at"],
  ["order_transaction", "created_at"],
  ["customer", "created_at"],
  ["customer", "deleted_at"],
]

/** Without these, every sweep reads all orders and customers. */
export async function buildSweepIndexes(container: MedusaContainer): Promise<void> {
  for (const [table, name] of COLUMNS) {
    const column = identifier(name)
    await buildIndex(container, table, name, sql`(${column}) where ${column} is not null`)
  }
}

/** Without these, looking for an address's points reads all customers and sign-ins. */
export async function buildAddressIndexes(container: MedusaContainer): Promise<void> {
  await buildIndex(container, "customer", "email", sql`(lower(email))`)
  await buildIndex(container, "auth_identity", "customer", sql`((app_metadata ->> 'customer_id'))`)
}

/** Without this, a search of the members reads all customers. It needs PostgreSQL's `pg_trgm`. */
export async function buildSearchIndex(container: MedusaContainer): Promise<void> {
  const db = storeDb(container)
  try {
    await db.run(sql`create extension if not exists pg_trgm`)
  } catch (error) {
    loggerOf(container).warn(
      `medusa-plugin-loyalty has no index for its search of members, which will read all customers: ${messageOf(error)}`
    )
    return
  }
  // Some hosts keep extensions in a schema of their own.
  const { schema } = await db.one<{ schema: string }>(sql`
    select nspname as schema from pg_extension join pg_namespace on pg_namespace.oid = extnamespace
    where extname = 'pg_trgm'`)
  // Every search reads the whole list of pending changes, so it is kept short.
  const keys = sql`using gin (${SEARCHED_TEXT} ${identifier(schema)}.gin_trgm_ops)
    with (gin_pending_list_limit = 256)`
  await buildIndex(container, "customer", "search", keys)
  if (await db.hasTable("customer")) {
    // The planner knows nothing of a new index's expression until then.
    await db.run(sql`analyze customer`)
  }
}

/** Building an index in this way blocks no write. */
async function buildIndex(
  container: MedusaContainer,
  table: string,
  name: string,
  keys: Sql
): Promise<void> {
  const db = storeDb(container)
  const index = identifier(`loyalty_sweep_${table}_${name}`)
  const built = await db.row(sql`
    select from pg_index where indexrelid = to_regclass(${index.text}) and indisvalid`)
  if (!built && (await db.hasTable(table))) {
    // A build that was interrupted leaves an index that is never used.
    await db.run(sql`drop index concurrently if exists ${index}`)
    await db.run(sql`create index concurrently ${index} on ${identifier(table)} ${keys}`)
  }
}

/** Drops the plugin's indexes on Medusa's tables. A later install builds them again. */
export async function dropSweepIndexes(container: MedusaContainer): Promise<void> {
  const db = storeDb(container)
  if (await db.hasTable("script_migrations")) {
    await db.run(sql`delete from script_migrations where script_name like 'loyalty-sweep-%'`)
  }
  const indexes = await db.rows<{ name: string }>(sql`
    select indexname as name from pg_indexes
    where schemaname = current_schema() and indexname ~ '^loyalty_sweep_' and tablename !~ '^loyalty_'`)
  for (const { name } of indexes) {
    await db.run(sql`drop index concurrently if exists ${identifier(name)}`)
  }
}
