import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { LineRule } from "../../core/basket"
import { takesDiscounts } from "../../core/pricing/worksheet"
import { graph } from "../../medusa/services"
import { defaultCurrency } from "../../medusa/store"
import { notFound } from "../../utils/errors"
import type { VariantQuote } from "../../wire/quotes"
import { quoteVariants } from "./variant-earning"

/** What staff see on a product's page. */
export interface ProductEarning {
  /** The region whose prices are used. Null in a store without regions. */
  region: { id: string; name: string } | null
  /** As a new member would be quoted. A variant with no price in the region is left out. */
  variants: (VariantQuote & {
    title: string
    /** Whether points and discount rewards may pay for it. */
    redeemable: boolean
    /** The product rule that decides. */
    rule: LineRule | null
  })[]
}

interface ProductRow {
  variants: { id: string; title: string }[]
  sales_channels: ({ id: string } | null)[]
}

/** Without `regionId`, in the first region that has the store's default currency. */
export async function productEarning(
  container: MedusaContainer,
  productId: string,
  regionId?: string
): Promise<ProductEarning> {
  const [product] = await graph<ProductRow | undefined>(container, {
    entity: "product",
    fields: ["variants.id", "variants.title", "sales_channels.id"],
    filters: { id: productId },
  })
  if (!product) {
    throw notFound("Product", productId)
  }
  const region = await regionOf(container, regionId)
  if (!region || product.variants.length === 0) {
    return { region, variants: [] }
  }
  const titles = new Map(product.variants.map(({ id, title }) => [id, title]))
  const sales_channel_id = product.sales_channels.find(Boolean)?.id ?? null
  const input = { region_id: region.id, sales_channel_id, variant_ids: [...titles.keys()] }
  const quoted = await quoteVariants(container, input, { show_hidden: true })
  const variants = quoted.map(({ quote, line }) => ({
    ...quote,
    title: titles.get(quote.variant_id) ?? "",
    redeemable: takesDiscounts(line),
    rule: line.rule ?? null,
  }))
  return { region, variants }
}

async function regionOf(
  container: MedusaContainer,
  id?: string
): Promise<ProductEarning["region"]> {
  const [currency, regions] = await Promise.all([
    defaultCurrency(container),
    container.resolve(Modules.REGION).listRegions(id ? { id } : {}, {
      select: ["id", "name", "currency_code"],
      order: { id: "ASC" },
    }),
  ])
  const region = regions.find((it) => it.currency_code === currency) ?? regions.at(0)
  if (id && !region) {
    throw notFound("Region", id)
  }
  return region ? { id: region.id, name: region.name } : null
}
