import {
  keepPreviousData,
  type UseMutationResult,
  useQuery,
  type UseQueryOptions,
  type UseQueryResult,
} from "@tanstack/react-query"
import { queryKeys } from "../lib/queries"
import { get } from "../lib/sdk"

export const LOYALTY = "/admin/loyalty"

export type Write<Input, Answer = unknown> = UseMutationResult<Answer, Error, Input>

type ReadOptions<Answer> = Omit<UseQueryOptions<Answer>, "queryKey" | "queryFn">

/** Reads a route under /admin/loyalty. Orders move points at any time, so nothing stays fresh. */
export function useRead<Answer>(
  path: string,
  query?: object,
  options?: ReadOptions<Answer>
): UseQueryResult<Answer> {
  return useQuery<Answer>({
    queryKey: [...queryKeys("read").all, ...path.split("/"), query],
    queryFn: () => get(`${LOYALTY}/${path}`, query),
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
