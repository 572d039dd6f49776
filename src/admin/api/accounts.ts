import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { CustomerSummary } from "../../api/admin/loyalty/accounts/helpers"
import type { Account, Ending } from "../../modules/loyalty/accounts/accounts"
import type { ListedAccount } from "../../modules/loyalty/accounts/member-list"
import type { ReferredFriend } from "../../modules/loyalty/accounts/referred-friends"
import type { StaffEntry } from "../../operations/accounts/staff-history"
import type { MembersQuery } from "../../operations/members/list-members"
import type { StaffProfile } from "../../operations/offers/read-profile"
import type { EntryType, Purchase, PurchasePreview } from "../../wire/points"
import { keyOf, useWrite } from "../lib/queries"
import { type ListQuery, type Page, post } from "../lib/sdk"
import type { Wire } from "../lib/wire"
import { LOYALTY, useList, useRead, type Write } from "./resource"

const ORDER_POLL_MS = 5_000

export type Entry = Wire<StaffEntry>

export type NamedAccount = Account & { customer: CustomerSummary | null }

export type Member = Wire<ListedAccount> & {
  customer: CustomerSummary | null
  tier_id: string | null
}

export type MemberFilters = Omit<MembersQuery, keyof ListQuery>

/** The groups to filter by. */
export function useCustomerGroups(): UseQueryResult<
  Page<"customer_groups", { id: string; name: string | null }>
> {
  return useRead("/admin/customer-groups", { fields: "id,name", order: "name", limit: 1_000 })
}

export function useMembers(
  query: ListQuery & MemberFilters
): UseQueryResult<Page<"accounts", Member>> {
  return useList(`${LOYALTY}/accounts`, query)
}

export function useAccount(customerId: string): UseQueryResult<{ account: NamedAccount }> {
  return useRead(`${LOYALTY}/accounts/${customerId}`)
}

export function useEntries(
  customerId: string,
  query: ListQuery & { order_id?: string; type?: EntryType; from?: string; to?: string }
): UseQueryResult<Page<"entries", Entry>> {
  return useList(`${LOYALTY}/accounts/${customerId}/entries`, query)
}

export function useExpiries(
  customerId: string,
  query: ListQuery
): UseQueryResult<Page<"expiries", Wire<Ending>>> {
  return useList(`${LOYALTY}/accounts/${customerId}/expiries`, query)
}

export function useReferrals(
  customerId: string,
  query: ListQuery
): UseQueryResult<Page<"referrals", ReferredFriend & Pick<NamedAccount, "customer">>> {
  return useList(`${LOYALTY}/accounts/${customerId}/referrals`, query)
}

/** Without a customer, the points are for the body's `email`. */
export function useAdjust(customerId: string | undefined): Write<{
  email?: string
  points: number
  reason: string
  note?: string
  expires_at?: string
  idempotency_key: string
}> {
  const path = customerId ? `accounts/${customerId}/adjustments` : "waiting-points"
  return useWrite((body) => post(`${LOYALTY}/${path}`, body))
}

/** Points follow a refund or a return a moment after the page has shown it, so this reads again. */
export function useOrderPurchase(orderId: string): UseQueryResult<Page<"purchases", Purchase>> {
  return useRead(`${LOYALTY}/purchases`, { order_id: orderId }, { refetchInterval: ORDER_POLL_MS })
}

export function useRestore(
  purchaseId: string
): Write<{ points: number; reason: string; idempotency_key: string }> {
  return useWrite((body) => post(`${LOYALTY}/purchases/${purchaseId}/restorations`, body))
}

export function usePurchasePreview(
  purchaseId: string,
  body: { items: { id: string; quantity: number }[]; refund: number }
): UseQueryResult<{ preview: PurchasePreview }> {
  return useQuery({
    queryKey: keyOf("purchase_preview", purchaseId, body),
    queryFn: () =>
      post<{ preview: PurchasePreview }>(`${LOYALTY}/purchases/${purchaseId}/preview`, body),
    placeholderData: keepPreviousData,
    staleTime: 0,
    retry: false,
  })
}

export function useProfile(customerId: string): UseQueryResult<{ profile: StaffProfile }> {
  return useRead(`${LOYALTY}/accounts/${customerId}/profile`)
}

export function useSaveProfile(
  customerId: string
): Write<Partial<Pick<StaffProfile, "birthday" | "excluded" | "opted_out">>> {
  return useWrite((changes) => post(`${LOYALTY}/accounts/${customerId}/profile`, changes))
}
