import type { MedusaContainer } from "@medusajs/framework/types"
import { sql } from "../../utils/sql"
import { tiersOf } from "../services"

/** A tier's members, less those deleted since their review. Null if customers are in another database. */
export async function countMembers(
  container: MedusaContainer,
  tierId: string
): Promise<number | null> {
  const { memberCounts } = tiersOf(container)
  return (await memberCounts.canJoin("customer"))
    ? memberCounts.of(tierId, sql`select id from customer where deleted_at is not null`)
    : null
}
