import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { Waiting } from "../../modules/loyalty/accounts/waiting-points"
import type { Merged } from "../../modules/loyalty/merges/merges"
import { keyOf, useWrite } from "../lib/queries"
import { type ListQuery, type Page, post, remove } from "../lib/sdk"
import { LOYALTY, useList, type Write } from "./resource"

const WAITING = `${LOYALTY}/waiting-points`

export type { Merged, Waiting }

export interface MergeRequest {
  customer_id: string
  from_customer_id?: string
  from_email?: string
}

export function useWaitingPoints(
  query: ListQuery
): UseQueryResult<Page<"waiting_points", Waiting>> {
  return useList(WAITING, query)
}

export function useEraseAddress(): Write<string> {
  return useWrite((id) => remove(`${WAITING}/${id}`))
}

function merge({ customer_id, ...body }: MergeRequest, dry_run: boolean): Promise<Merged> {
  return post(`${LOYALTY}/accounts/${customer_id}/merge`, { ...body, dry_run })
}

export function useMerge(): Write<MergeRequest> {
  return useWrite((request) => merge(request, false))
}

/** Null asks nothing. */
export function useMergePreview(request: MergeRequest | null): UseQueryResult<Merged> {
  return useQuery({
    queryKey: keyOf("merge_preview", request),
    queryFn: () => merge(request as MergeRequest, true),
    enabled: request !== null,
    gcTime: 0,
    retry: false,
  })
}
