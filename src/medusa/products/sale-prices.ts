import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { PriceListType, QueryContext } from "@medusajs/framework/utils"
import type { Catalogue } from "../../core/document/basket-of"
import { exact } from "../amounts"
import { inSaleLists } from "../internals/variant-rows"
import { graph } from "../services"

export interface CalculatedPrice {
  calculated_amount: BigNumberInput | null
  original_amount?: BigNumberInput | null
  is_calculated_price_tax_inclusive: boolean
  calculated_price?: { price_list_type?: string | null } | null
}

/** The price before a sale, which Medusa puts on a line as `compare_at_unit_price`, or null. */
export function priceBeforeSale(price: CalculatedPrice | null | undefined): BigNumberInput | null {
  const { calculated_amount, original_amount, calculated_price } = price ?? {}
  const isSale =
    calculated_price?.price_list_type === PriceListType.SALE &&
    exact(original_amount ?? 0) > exact(calculated_amount ?? 0)
  return isSale ? (original_amount ?? null) : null
}

/** Marks the variants that have a sale price for a customer now. */
export async function withSalePrices(
  container: MedusaContainer,
  catalogue: Catalogue,
  { customer_id, currency_code }: { customer_id: string; currency_code: string }
): Promise<Catalogue> {
  const variantIds = catalogue.flatMap((known) => known?.variant_id ?? [])
  const id = variantIds.length > 0 ? await inSaleLists(container, variantIds) : []
  const marked = (onSale: Set<unknown>): Catalogue =>
    catalogue.map((known) => known && { ...known, on_sale: onSale.has(known.variant_id) })
  if (id.length === 0) {
    return marked(new Set())
  }
  const [customer] = await graph(container, {
    entity: "customer",
    fields: ["id", "groups.id"],
    filters: { id: customer_id },
  })
  return marked(await variantsOnSale(container, id, { currency_code, customer }))
}

/** Those of some variants that have a sale price now, in a pricing context. */
export async function variantsOnSale(
  container: MedusaContainer,
  id: string[],
  context: { currency_code: string; customer?: unknown }
): Promise<Set<string>> {
  const variants = await graph<{ id: string; calculated_price?: CalculatedPrice | null }>(
    container,
    {
      entity: "product_variant",
      fields: ["id", "calculated_price.*"],
      filters: { id },
      context: { calculated_price: QueryContext(context) },
    }
  )
  return new Set(variants.filter((it) => priceBeforeSale(it.calculated_price)).map((it) => it.id))
}
