import {
  type QueryKey,
  useMutation,
  type UseMutationResult,
  useQueryClient,
} from "@tanstack/react-query"

const ROOT = "loyalty_program"

/** The key of something that the plugin reads. */
export function keyOf(...parts: unknown[]): QueryKey {
  return [ROOT, ...parts]
}

/**
 * A write, after which all of the plugin's data is stale: points, tiers and reports move together.
 * After a delete, `gone` names what must not be fetched again.
 */
export function useWrite<Input, Answer>(
  mutationFn: (input: Input) => Promise<Answer>,
  { also = [], gone }: { also?: QueryKey[]; gone?: (input: Input) => string } = {}
): UseMutationResult<Answer, Error, Input> {
  const client = useQueryClient()
  return useMutation({
    mutationFn,
    onSuccess: (_answer, input) => {
      for (const queryKey of [[ROOT], ...also]) {
        void client.invalidateQueries({ queryKey, refetchType: "none" })
        void client.refetchQueries({
          queryKey,
          type: "active",
          predicate: (query) => !gone || !query.queryKey.includes(gone(input)),
        })
      }
    },
  })
}
