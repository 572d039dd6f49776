import { customersQueryKeys } from "@medusajs/dashboard/hooks"
import type { HttpTypes } from "@medusajs/types"
import {
  keepPreviousData,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from "@tanstack/react-query"
import { useEffect } from "react"
import type { ChangeReason } from "../../core/tiers/review"
import type { Source } from "../../core/tiers/standing"
import type { TierSettings } from "../../core/tiers/window"
import type { NewTier, TierRecord } from "../../modules/tier/types"
import { queryKeys, useWrite } from "../lib/queries"
import { get, type ListQuery, type Page, post, remove } from "../lib/sdk"

export type TierLabel = Pick<TierRecord, "id" | "name" | "color">

export interface Tier extends TierRecord {
  member_count: number
  promotion?: Pick<HttpTypes.AdminPromotion, "id" | "code" | "status" | "is_automatic"> | null
  customer_group?: { id: string; name: string } | null
}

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

type Write<Input, Answer = unknown> = UseMutationResult<Answer, Error, Input>

export const tierKeys = queryKeys("tiers")
const settingsKeys = queryKeys("tier_settings")
const membershipKeys = queryKeys("memberships")

const REASSIGNMENT_POLL_MS = 1_500

export function listTiers(query: ListQuery): Promise<Page<"tiers", Tier>> {
  return get("/admin/tiers", query)
}

export function useTiers(query: ListQuery): UseQueryResult<Page<"tiers", Tier>> {
  return useQuery({
    queryKey: tierKeys.list(query),
    queryFn: () => listTiers(query),
    placeholderData: keepPreviousData,
  })
}

export function useTier(id: string): UseQueryResult<Tier> {
  return useQuery({
    queryKey: tierKeys.detail(id),
    queryFn: async () => (await get<{ tier: Tier }>(`/admin/tiers/${id}`)).tier,
  })
}

export function useTierCustomers(
  id: string,
  query: ListQuery
): UseQueryResult<Page<"customers", HttpTypes.AdminCustomer>> {
  return useQuery({
    queryKey: tierKeys.detail(id, { customers: query }),
    queryFn: () => get(`/admin/tiers/${id}/customers`, query),
    placeholderData: keepPreviousData,
  })
}

/** Creates a tier, or with an id changes it. */
export function useSaveTier(id?: string): Write<NewTier, { tier: Tier }> {
  return useWrite((tier) => post(id ? `/admin/tiers/${id}` : "/admin/tiers", tier))
}

export function useDeleteTier(): Write<string> {
  return useWrite((id: string) => remove(`/admin/tiers/${id}`), { gone: (id) => id })
}

export function useTierSettings(): UseQueryResult<TierSettings & { reassigning: boolean }> {
  type Answer = { tier_settings: TierSettings & { reassigning: boolean } }
  return useQuery({
    queryKey: settingsKeys.all,
    queryFn: async () => (await get<Answer>("/admin/tier-settings")).tier_settings,
    refetchInterval: ({ state }) => state.data?.reassigning && REASSIGNMENT_POLL_MS,
  })
}

/** Whether customers are being reassigned. The tiers' members are fetched again when that ends. */
export function useReassigning(): boolean {
  const client = useQueryClient()
  const { data, dataUpdatedAt } = useTierSettings()
  const reassigning = data?.reassigning ?? false
  // A short reassignment can start and end between two answers, so every calm answer counts.
  useEffect(() => {
    if (!reassigning) {
      void client.invalidateQueries({
        queryKey: tierKeys.all,
        predicate: ({ state }) => dataUpdatedAt > Date.now() - REASSIGNMENT_POLL_MS && !state.error,
      })
    }
  }, [client, reassigning, dataUpdatedAt])
  return reassigning
}

export function useSaveTierSettings(): Write<Partial<TierSettings>> {
  return useWrite((settings) => post("/admin/tier-settings", settings))
}

const membershipPath = (customerId: string): string => `/admin/customers/${customerId}/tier`

export function useMembership(customerId: string): UseQueryResult<Membership> {
  return useQuery({
    queryKey: membershipKeys.detail(customerId),
    queryFn: async () =>
      (await get<{ membership: Membership }>(membershipPath(customerId))).membership,
  })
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
