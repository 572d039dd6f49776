import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { keyOf } from "../lib/queries"
import { sdk } from "../lib/sdk"

/** The codes of the currencies that the store sells in, its default first. */
export async function readStoreCurrencies(): Promise<string[]> {
  const { stores } = await sdk.admin.store.list()
  return (stores[0]?.supported_currencies ?? [])
    .toSorted((a, b) => Number(b.is_default) - Number(a.is_default))
    .map((currency) => currency.currency_code)
}

export function useStoreCurrencies(): UseQueryResult<string[]> {
  return useQuery({ queryKey: keyOf("currencies"), staleTime: 0, queryFn: readStoreCurrencies })
}

/** The currencies of the regions that take payments through Stripe. */
export function useStripeCurrencies(): UseQueryResult<string[]> {
  return useQuery({
    queryKey: keyOf("stripe-currencies"),
    staleTime: 0,
    queryFn: async () => {
      const fields = "id,currency_code,payment_providers.id"
      const { regions } = await sdk.admin.region.list({ fields, limit: 1_000 })
      return regions
        .filter((region) => region.payment_providers?.some((it) => it?.id.startsWith("pp_stripe")))
        .map((region) => region.currency_code)
    },
  })
}
