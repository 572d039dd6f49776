import type { ExecArgs, MedusaContainer } from "@medusajs/framework/types"
import { identifier, sql } from "../utils/sql"
import { storeDb } from "../workflows/shared/services"

/** The times by which the sweep finds what has changed. Medusa has no index on any of them. */
const COLUMNS = [
  ["order", "updated_at"],
  ["order_transaction", "created_at"],
  ["customer", "created_at"],
  ["customer", "deleted_at"],
]

/** It is a script and not a migration, since it needs Medusa's tables to exist. */
export default function addSweepIndexes({ container }: Pick<ExecArgs, "container">): Promise<void> {
  return buildSweepIndexes(container)
}

/** Without these, every sweep reads all orders and customers. Building them blocks no write. */
async function buildSweepIndexes(container: MedusaContainer): Promise<void> {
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
