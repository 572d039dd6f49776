import type { MedusaContainer } from "@medusajs/framework/types"
import { boundary } from "../../core/reports/periods"
import { inGroups, matchingSearch } from "../../medusa/internals/search-customers"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { ListedAccount } from "../../modules/loyalty/accounts/member-list"
import type { Page, Paging } from "../../utils/sql"

/** The `tier_id` that asks for those without a tier. */
const NO_TIER = "none"

export interface MembersQuery extends Paging {
  q?: string
  tier_id?: string
  customer_group_id?: string | string[]
  min_points?: number
  max_points?: number
  /** A time, or a day in the program's time zone. */
  active_since?: string
  inactive_since?: string
}

/** The accounts that pass every filter. */
export async function listMembers(
  container: MedusaContainer,
  query: MembersQuery
): Promise<Page<ListedAccount>> {
  const { q, tier_id, customer_group_id, min_points, max_points } = query
  const { memberList, programs } = loyaltyOf(container)
  const startOf = async (time?: string): Promise<Date | undefined> =>
    time ? boundary(time, "start", (await programs.current()).time_zone) : undefined

  const customers = [
    ...(q ? [await matchingSearch(container, q)] : []),
    ...(tier_id
      ? [tiersOf(container).heldTiers.holding(tier_id === NO_TIER ? null : tier_id)]
      : []),
    ...(customer_group_id ? [await inGroups(container, [customer_group_id].flat())] : []),
  ]
  const active_since = await startOf(query.active_since)
  const inactive_since = await startOf(query.inactive_since)
  const filter = { customers, min_points, max_points, active_since, inactive_since }
  return memberList.page(filter, query, new Date())
}
