import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { BulkAdjustPointsInput } from "../../workflows/imports/steps/bulk-adjust-points"
import { useWrite } from "../lib/queries"
import { post } from "../lib/sdk"
import type { Import } from "./imports"
import { LOYALTY, type Write } from "./resource"

const PATH = `${LOYALTY}/bulk-adjustments`

export type Recipients = Pick<
  BulkAdjustPointsInput,
  "tier_id" | "customer_group_id" | "customer_ids"
>

/** A dry run of one point, since who is reached does not depend on the amount. */
export function useRecipientCount(to: Recipients | undefined): UseQueryResult<{ import: Import }> {
  return useQuery({
    // It is outside the keys that a write refreshes.
    queryKey: ["loyalty_recipients", to],
    queryFn: () => post<{ import: Import }>(PATH, { ...to, points: 1, reason: "-", dry_run: true }),
    enabled: !!to,
    retry: false,
    staleTime: 0,
    gcTime: 0,
  })
}

export function useGift(): Write<BulkAdjustPointsInput, { import: Import }> {
  return useWrite((body) => post(PATH, body))
}
