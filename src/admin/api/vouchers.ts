import type { UseQueryResult } from "@tanstack/react-query"
import type { CustomerSummary } from "../../api/admin/loyalty/accounts/helpers"
import type { Voucher as OwnVoucher } from "../../modules/loyalty/rewards/voucher-rows"
import { useWrite } from "../lib/queries"
import { type ListQuery, type Page, post } from "../lib/sdk"
import { LOYALTY, useList, type Write } from "./resource"

export type Voucher = OwnVoucher & { customer: CustomerSummary | null }

type Filter = Partial<Record<"state" | "customer_id" | "reward_id", string>>

export function useVouchers(query: ListQuery & Filter): UseQueryResult<Page<"vouchers", Voucher>> {
  return useList(`${LOYALTY}/vouchers`, query)
}

export function useGrantVoucher(): Write<
  Record<"customer_id" | "reward_id" | "idempotency_key", string>,
  { voucher: OwnVoucher }
> {
  return useWrite((body) => post(`${LOYALTY}/vouchers`, body))
}

export function useFinalizeVoucher(): Write<string> {
  return useWrite((id) => post(`${LOYALTY}/vouchers/${id}/finalize`))
}

export function useCancelRedemption(): Write<string> {
  return useWrite((id) => post(`${LOYALTY}/redemptions/${id}/cancel`))
}
