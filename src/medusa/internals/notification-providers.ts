// The Notification module has no method that lists its providers.
import type { MedusaContainer } from "@medusajs/framework/types"
import { sql } from "../../utils/sql"
import { storeDb } from "./store-db"

/** The id of the provider of each channel that has one. Medusa rewrites the table at every boot. */
export async function providersByChannel(container: MedusaContainer): Promise<Map<string, string>> {
  const db = storeDb(container)
  const rows = (await db.hasTable("notification_provider"))
    ? await db.rows<{ channel: string; id: string }>(sql`
        select unnest(channels) as channel, id from notification_provider
        where is_enabled and deleted_at is null`)
    : []
  return new Map(rows.map(({ channel, id }) => [channel, id]))
}
