import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { keyOf } from "../lib/queries"
import { sdk } from "../lib/sdk"

/** The codes of the currencies that the store sells in, its default first. */
export function useStoreCurrencies(): UseQueryResult<string[]> {
  return useQuery({
    queryKey: keyOf("currencies"),
    staleTime: 0,
    queryFn: async () => {
      const { stores } = await sdk.admin.store.list()
      return (stores[0]?.supported_currencies ?? [])
        .toSorted((a, b) => Number(b.is_default) - Number(a.is_default))
        .map((currency) => currency.currency_code)
    },
  })
}
