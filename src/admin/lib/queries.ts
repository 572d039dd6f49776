import {
  type QueryClient,
  type QueryKey,
  useMutation,
  type UseMutationResult,
  useQueryClient,
} from "@tanstack/react-query"
import { remove } from "./sdk"

const ROOT = "loyalty_program"
const DELETION = [ROOT, "deletion"]

/** The key of something that the plugin reads. */
export function keyOf(...parts: unknown[]): QueryKey {
  return [ROOT, ...parts]
}

/** A write, after which all of the plugin's data is stale: points, tiers and reports move together. */
export function useWrite<Input, Answer>(
  mutationFn: (input: Input) => Promise<Answer>,
  { also = [], mutationKey }: { also?: QueryKey[]; mutationKey?: QueryKey } = {}
): UseMutationResult<Answer, Error, Input> {
  const client = useQueryClient()
  return useMutation({
    mutationKey,
    mutationFn,
    onSuccess: () => {
      for (const queryKey of [[ROOT], ...also]) refresh(client, queryKey)
    },
  })
}

/** Deletes a record of this route by its id. */
export function useDelete(path: string): UseMutationResult<unknown, Error, string> {
  return useWrite((id: string) => remove(`${path}/${id}`), { mutationKey: DELETION })
}

/** Fetches again what is in view. A record's page outlasts its deletion, and must not ask for it. */
export function refresh(client: QueryClient, queryKey: QueryKey): void {
  const deleted = client
    .getMutationCache()
    .findAll({ mutationKey: DELETION, predicate: ({ state }) => state.status !== "error" })
    .map(({ state }) => state.variables)
  void client.invalidateQueries({ queryKey, refetchType: "none" })
  void client.refetchQueries({
    queryKey,
    type: "active",
    predicate: (query) => !deleted.some((id) => query.queryKey.includes(id)),
  })
}
