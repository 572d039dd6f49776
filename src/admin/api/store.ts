import type { HttpTypes } from "@medusajs/types"
import { useMutation, useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { PriceOf } from "../../core/reports/give-back"
import type { Benefit } from "../../wire/rewards"
import { keyOf } from "../lib/queries"
import { get, sdk } from "../lib/sdk"
import type { Write } from "./resource"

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

/** Answers the image's address. */
export function useImageUpload(): Write<File, string> {
  return useMutation({
    mutationFn: async (file) => {
      const { files } = await sdk.admin.upload.create({ files: [file] })
      return files[0].url.replace(/\s/g, encodeURIComponent)
    },
  })
}

type Variant = HttpTypes.AdminProductVariant

/** The variants that these benefits give, with their prices. Undefined while they load. */
export function useGivenVariants(benefits: Benefit[]): Variant[] | undefined {
  const id = benefits.flatMap((it) => (it.type === "product" ? it.variant_id : []))
  const { data, isError } = useQuery({
    queryKey: keyOf("given-variants", id),
    enabled: id.length > 0,
    queryFn: () =>
      get<{ variants: Variant[] }>("/admin/product-variants", {
        id,
        fields: "id,product.title,*prices",
      }),
  })
  return id.length === 0 || isError ? [] : data?.variants
}

/** A variant's highest price in a currency, since regions may differ. */
export function priceIn(variants: Variant[], currencyCode: string): PriceOf {
  return (variantId) => {
    const prices = variants.find(({ id }) => id === variantId)?.prices ?? []
    const amounts = prices.filter((it) => it.currency_code === currencyCode).map((it) => it.amount)
    return amounts.length > 0 ? Math.max(...amounts) : undefined
  }
}
