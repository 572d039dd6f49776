import { keepPreviousData, useMutation, useQuery, type UseQueryResult } from "@tanstack/react-query"
import { type CounterSale, type PricedSale, priceSale } from "../../core/document/counter-sale"
import type { Account } from "../../modules/loyalty/accounts/accounts"
import type { Lookup } from "../../operations/members/look-up-customer"
import type { StaffProfile } from "../../operations/offers/read-profile"
import type { CustomerReward } from "../../operations/rewards/customer-rewards"
import type { PointsPreview } from "../../wire/carts"
import type { OrderDocument } from "../../wire/documents"
import type { Purchase } from "../../wire/points"
import { keyOf, useWrite } from "../lib/queries"
import { get, type Page, sdk } from "../lib/sdk"
import type { Membership } from "./memberships"
import { LOYALTY, type Write } from "./resource"
import type { Voucher } from "./vouchers"

/** With a queue waiting, a request that hangs is better tried again. */
const RECORD_TIMEOUT_MS = 30_000

const WHOLE_LIST = { limit: 1_000 }

export function useLookup(): Write<string, Lookup> {
  return useMutation({ mutationFn: (q) => get(`${LOYALTY}/lookup`, { q }), networkMode: "always" })
}

/** What a customer has, and can use now. */
export interface Holdings {
  isMember: boolean
  account: Account
  tier: Membership["tier"]
  rewards: CustomerReward[]
  vouchers: Voucher[]
}

async function readHoldings(customer_id: string): Promise<Holdings> {
  const path = `${LOYALTY}/accounts/${customer_id}`
  const vouchersThatAre = (state: string): Promise<Page<"vouchers", Voucher>> =>
    get(`${LOYALTY}/vouchers`, { ...WHOLE_LIST, customer_id, state, order: "expires_at" })
  const [{ account }, { profile }, { membership }, { rewards }, ...lists] = await Promise.all([
    get<{ account: Account }>(path),
    get<{ profile: StaffProfile }>(`${path}/profile`),
    get<{ membership: Membership }>(`/admin/customers/${customer_id}/tier`),
    get<Page<"rewards", CustomerReward>>(`${path}/rewards`, { ...WHOLE_LIST, order: "point_cost" }),
    vouchersThatAre("active"),
    vouchersThatAre("available"),
  ])
  return {
    isMember: profile.member,
    account,
    tier: membership.tier,
    rewards: rewards.filter((reward) => reward.can_redeem),
    vouchers: lists.flatMap((list) => list.vouchers),
  }
}

/** Nothing is kept from an earlier visit, whose balance would show for a moment. */
export function useHoldings(customerId: string): UseQueryResult<Holdings> {
  return useQuery({
    queryKey: keyOf("holdings", customerId),
    queryFn: () => readHoldings(customerId),
    staleTime: 0,
    gcTime: 0,
  })
}

export interface Buyer {
  customer_id: string
  sales_channel_id: string | null
}

export type SalePreview = PricedSale<{ order: OrderDocument; points: PointsPreview }>

export function useSalePreview(
  asked: { buyer: Buyer; sale: CounterSale } | null
): UseQueryResult<SalePreview | null> {
  return useQuery<SalePreview | null>({
    queryKey: keyOf("sale_preview", asked),
    queryFn: () =>
      asked &&
      priceSale(asked.sale, (order) =>
        sdk.client.fetch<SalePreview["preview"]>(`${LOYALTY}/redeem/preview`, {
          method: "PUT",
          body: { ...asked.buyer, order },
        })
      ),
    placeholderData: keepPreviousData,
    staleTime: 0,
    gcTime: 0,
    retry: false,
    networkMode: "always",
  })
}

export interface SaleBody extends Buyer {
  external_id: string
  idempotency_key: string
  order: OrderDocument
}

export function useRecordSale(): Write<SaleBody, { purchase: Purchase }> {
  return useWrite((body) =>
    sdk.client.fetch(`${LOYALTY}/purchases`, {
      method: "POST",
      body,
      signal: AbortSignal.timeout(RECORD_TIMEOUT_MS),
    })
  )
}

export async function isReceiptTaken(external_id: string): Promise<boolean> {
  const { count } = await get<Page<"purchases", Purchase>>(`${LOYALTY}/purchases`, { external_id })
  return count > 0
}

/** The store's own defaults. Someone who may not read the store gets none. */
export function useStoreDefaults(): UseQueryResult<{ currency?: string; channel?: string }> {
  return useQuery({
    queryKey: keyOf("store-defaults"),
    queryFn: () =>
      sdk.admin.store.list().then(
        ({ stores: [store] }) => ({
          currency: store?.supported_currencies.find((it) => it.is_default)?.currency_code,
          channel: store?.default_sales_channel_id ?? undefined,
        }),
        () => ({})
      ),
  })
}
