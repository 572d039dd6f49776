import { useMutation, type UseQueryResult } from "@tanstack/react-query"
import type { Program } from "../../core/program"
import type { Problem } from "../../modules/loyalty/audit/check"
import type { SweepStatus } from "../../modules/loyalty/sweep-state"
import type { ProductEarning } from "../../operations/quote/product-earning"
import type { Report } from "../../operations/reports/report"
import { useWrite } from "../lib/queries"
import { get, post } from "../lib/sdk"
import { LOYALTY, useList, useRead, type Write } from "./resource"

export function useProgram(): UseQueryResult<{ program: Program }> {
  return useRead(`${LOYALTY}/program`)
}

export function useSaveProgram(): Write<Partial<Program>, { program: Program }> {
  return useWrite((program) => post(`${LOYALTY}/program`, program))
}

export function useProductEarning(productId: string): UseQueryResult<{ product: ProductEarning }> {
  return useRead(`${LOYALTY}/products/${productId}`)
}

export function useReport(query: {
  from?: string
  currency_code?: string
}): UseQueryResult<{ report: Report }> {
  return useList(`${LOYALTY}/report`, query)
}

/** The sum of all balances, as it is now. */
export async function readPointsOutstanding(): Promise<number> {
  return (await get<{ report: Report }>(`${LOYALTY}/report`)).report.closing
}

/** It reads whole tables, so it runs only when asked. */
export function useAudit(): Write<void, { ok: boolean; problems: Problem[] }> {
  return useMutation({ mutationFn: () => get(`${LOYALTY}/audit`) })
}

export function useSweepStatus(): UseQueryResult<{ sweep: SweepStatus }> {
  return useRead(`${LOYALTY}/sweep`)
}

export function useSweep(): Write<void> {
  return useWrite(() => post(`${LOYALTY}/sweep`))
}
