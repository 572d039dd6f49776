import type { UseQueryResult } from "@tanstack/react-query"
import type { MonthlyStatement } from "../../operations/reports/monthly-statement"
import { LOYALTY, useList } from "./resource"

export function useStatement(query: {
  currency_code?: string
}): UseQueryResult<{ statement: MonthlyStatement }> {
  return useList(`${LOYALTY}/statement`, query)
}
