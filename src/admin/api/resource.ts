import {
  keepPreviousData,
  type QueryKey,
  type UseMutationResult,
  useQuery,
  type UseQueryOptions,
  type UseQueryResult,
} from "@tanstack/react-query"
import { keyOf } from "../lib/queries"
import { get } from "../lib/sdk"

export const LOYALTY = "/admin/loyalty"

export type Write<Input, Answer = unknown> = UseMutationResult<Answer, Error, Input>

type ReadOptions<Answer> = Omit<UseQueryOptions<Answer>, "queryKey" | "queryFn">

/** The key of a route's answers, and of those of the routes below it. */
export function routeKey(path: string): QueryKey {
  return keyOf(...path.split("/"))
}

/** Orders move points and tiers at any time, so nothing stays fresh. */
export function useRead<Answer>(
  path: string,
  query?: object,
  options?: ReadOptions<Answer>
): UseQueryResult<Answer> {
  return useQuery<Answer>({
    queryKey: [...routeKey(path), query],
    queryFn: () => get(path, query),
    staleTime: 0,
    ...options,
  })
}

/** Keeps a page in view while the next one loads. */
export function useList<Answer>(
  path: string,
  query: object,
  options?: ReadOptions<Answer>
): UseQueryResult<Answer> {
  return useRead(path, query, { placeholderData: keepPreviousData, ...options })
}
