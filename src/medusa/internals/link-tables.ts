import type { MedusaContainer } from "@medusajs/framework/types"
import { LOYALTY_MODULE } from "../../modules/loyalty"
import { TIER_MODULE } from "../../modules/tier"
import { sql } from "../../utils/sql"
import { storeDb } from "./store-db"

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
