import { useMutation, type UseQueryResult } from "@tanstack/react-query"
import { localDay } from "../../core/calendar"
import type { Program } from "../../core/program"
import { daysOf } from "../../core/reports/span-presets"
import type { Problem } from "../../modules/loyalty/audit/check"
import type { SweepStatus } from "../../modules/loyalty/sweep-state"
import type { ProductEarning } from "../../operations/quote/product-earning"
import type { Report } from "../../operations/reports/report"
import type { DailyAudit } from "../../operations/sweep/sweep-audit"
import { useWrite } from "../lib/queries"
import { get, post } from "../lib/sdk"
import { useStoredProgram } from "../lib/stored-program"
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
  to?: string
  currency_code?: string
}): UseQueryResult<{ report: Report }> {
  return useList(`${LOYALTY}/report`, query)
}

/** The balances as they are now, from the report for this month. */
export function useCurrentReport({
  currency_code,
  enabled = true,
}: { currency_code?: string; enabled?: boolean } = {}): UseQueryResult<{ report: Report }> {
  const days = daysOf("this_month", localDay(new Date(), useStoredProgram().time_zone))
  const query = { ...days, interval: "month", ...(currency_code && { currency_code }) }
  return useList(`${LOYALTY}/report`, query, { enabled })
}

/** The sum of all balances, as it is now. */
export async function readPointsOutstanding(): Promise<number> {
  return (await get<{ report: Report }>(`${LOYALTY}/report`)).report.closing
}

/** It reads whole tables, so it runs only when asked. */
export function useAudit(): Write<void, { ok: boolean; problems: Problem[] }> {
  return useMutation({ mutationFn: () => get(`${LOYALTY}/audit`) })
}

export function useSweepStatus(): UseQueryResult<{ sweep: SweepStatus & { audit: DailyAudit } }> {
  return useRead(`${LOYALTY}/sweep`)
}

export function useSweep(): Write<void> {
  return useWrite(() => post(`${LOYALTY}/sweep`))
}
