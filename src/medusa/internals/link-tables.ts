import type { MedusaContainer } from "@medusajs/framework/types"
import { LOYALTY_MODULE } from "../../modules/loyalty"
import { TIER_MODULE } from "../../modules/tier"
import { sql } from "../../utils/sql"
import { storeDb } from "./store-db"

/**
 * Removes the plugin's link tables from Medusa's records. Otherwise `db:migrate` offers to drop
 * them once the plugin is gone, which would unlink accounts and tiers from their customers. A later
 * install records the tables again.
 */
export async function keepLinkTables(container: MedusaContainer): Promise<void> {
  await storeDb(container).run(sql`
    delete from link_module_migrations
    where array[link_descriptor ->> 'fromModule', link_descriptor ->> 'toModule']
      && ${[LOYALTY_MODULE, TIER_MODULE]}::text[]`)
}
