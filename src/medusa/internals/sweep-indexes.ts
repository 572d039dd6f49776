import type { MedusaContainer } from "@medusajs/framework/types"
import { identifier, sql } from "../../utils/sql"
import { storeDb } from "./store-db"

/** The timestamp columns by which the sweep finds changes. Medusa has no index on any of them. */
const COLUMNS = [
  ["order", "updated_at"],
  ["order_transaction", "created_at"],
  ["customer", "created_at"],
  ["customer", "deleted_at"],
]

/** Without these, every sweep reads all orders and customers. Building them blocks no write. */
export async function buildSweepIndexes(container: MedusaContainer): Promise<void> {
  const db = storeDb(container)
  for (const [tableName, columnName] of COLUMNS) {
    const [table, column] = [identifier(tableName), identifier(columnName)]
    const index = identifier(`loyalty_sweep_${tableName}_${columnName}`)
    const built = await db.row(sql`
      select from pg_index where indexrelid = to_regclass(${index.text}) and indisvalid`)
    if (!built && (await db.hasTable(tableName))) {
      // A build that was interrupted leaves an index that is never used.
      await db.run(sql`drop index concurrently if exists ${index}`)
      await db.run(sql`
        create index concurrently ${index} on ${table} (${column}) where ${column} is not null`)
    }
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
