import type { MedusaContainer } from "@medusajs/framework/types"
import { type IdCondition, sql, type Sql } from "../../utils/sql"
import { GIVEN_BY_TIER } from "../customer-groups"
import { placesIn } from "./search-customers"
import { storeDb } from "./store-db"

/** What keeps a registered customer from being a member now. */
export interface Exclusions {
  group_ids: string[]
  flagged: IdCondition
}

/**
 * Selects the `customer_id` of each chosen customer who is not deleted, and whether they are `skipped`.
 * With `exclusions`, guests and those who are not members are.
 */
export function recipients(chosen: IdCondition, exclusions?: Exclusions): Sql {
  const id = sql`customer.id`
  const skipped = exclusions
    ? sql`not has_account or ${exclusions.flagged(id)} or exists (
        select from ${placesIn(exclusions.group_ids)} and place.customer_id = ${id}
          and place.created_by is distinct from ${GIVEN_BY_TIER})`
    : sql`false`
  return sql`
    select id as customer_id, ${skipped} as skipped from customer
    where deleted_at is null and ${chosen(id)}`
}

/** The first of some ids that no customer has, or only a deleted one. */
export async function firstUnknownCustomer(
  container: MedusaContainer,
  ids: string[]
): Promise<string | undefined> {
  const unknown = await storeDb(container).row<{ id: string }>(sql`
    select id from unnest(${ids}::text[]) with ordinality as asked (id, place)
    where not exists (select from customer where customer.id = asked.id and deleted_at is null)
    order by place limit 1`)
  return unknown?.id
}
