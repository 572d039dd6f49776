import { customersQueryKeys } from "@medusajs/dashboard/hooks"
import type { UseQueryResult } from "@tanstack/react-query"
import type { ChangeReason } from "../../core/tiers/review"
import type { Source } from "../../core/tiers/standing"
import { useWrite } from "../lib/queries"
import { post, remove } from "../lib/sdk"
import { useRead, type Write } from "./resource"
import type { TierLabel } from "./tiers"

export interface Membership {
  tier: TierLabel | null
  source: Source | null
  expires_at: string | null
  grant: { tier: TierLabel; expires_at: string | null } | null
  currency_code: string
  current_purchase_value: number
  progress: number
  amount_to_keep: number | null
  next_tier_upgrade: { tier: TierLabel; required_amount: number } | null
  history: {
    id: string
    from_tier: { name: string } | null
    to_tier: { name: string } | null
    reason: ChangeReason
    occurred_at: string
  }[]
}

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
