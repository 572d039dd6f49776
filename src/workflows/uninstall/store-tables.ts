import type { MedusaContainer } from "@medusajs/framework/types"
import { LOYALTY_MODULE } from "../../modules/loyalty"
import { TIER_MODULE } from "../../modules/tier"
import { identifier, sql } from "../../utils/sql"
import { storeDb } from "../shared/services"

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

/**
 * `db:migrate` offers to drop a link table that it has on record and no link defines, which would
 * part accounts and tiers from their customers. A later install puts the tables on record again.
 */
export async function keepLinkTables(container: MedusaContainer): Promise<void> {
  await storeDb(container).run(sql`
    delete from link_module_migrations
    where array[link_descriptor ->> 'fromModule', link_descriptor ->> 'toModule']
      && ${[LOYALTY_MODULE, TIER_MODULE]}::text[]`)
}
