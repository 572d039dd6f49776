import { customersQueryKeys } from "@medusajs/dashboard/hooks"
import type { UseQueryResult } from "@tanstack/react-query"
import type { Membership as StoredMembership } from "../../operations/tiers/tier-standing"
import { useWrite } from "../lib/queries"
import { post, remove } from "../lib/sdk"
import type { Wire } from "../lib/wire"
import { useRead, type Write } from "./resource"

export type Membership = Wire<StoredMembership>

const membershipPath = (customerId: string): string => `/admin/customers/${customerId}/tier`

export function useMembership(customerId: string): UseQueryResult<{ membership: Membership }> {
  return useRead(membershipPath(customerId))
}

/** Gives a customer a tier, or with null takes the given one away. */
export function useGrantTier(
  customerId: string
): Write<{ tier_id: string; expires_at: string | null } | null> {
  const path = membershipPath(customerId)
  return useWrite((grant) => (grant ? post(path, grant) : remove(path)), {
    also: [customersQueryKeys.all, ["customer_groups"]],
  })
}
