import type { UseQueryResult } from "@tanstack/react-query"
import type { Insights } from "../../operations/reports/insights"
import type { Kind } from "./listings"
import { LOYALTY, useList } from "./resource"

/** The whole program's. A holdout's lift reads every customer, so that is left to its offer's page. */
export function useInsights(span: object): UseQueryResult<{ insights: Insights }> {
  return useList(`${LOYALTY}/insights`, { ...span, lift: false })
}

export function useListingInsights(
  kind: Kind,
  id: string,
  span: object
): UseQueryResult<{ insights: Insights }> {
  return useList(`${LOYALTY}/insights`, { ...span, [`${kind}_id`]: id })
}
