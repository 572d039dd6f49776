import type { MedusaContainer } from "@medusajs/framework/types"
import type { Catalogue, KnownVariant } from "../../core/document/basket-of"
import type { ProductFacts } from "../../core/product-rules"
import type { DocumentProduct } from "../../wire/documents"
import { readProductGroups } from "../internals/product-groups"
import { readVariantRows } from "../internals/variant-rows"

/** By product id. A product that has been deleted is left out. */
export async function loadProductFacts(
  container: MedusaContainer,
  productIds: readonly (string | null | undefined)[]
): Promise<Map<string, ProductFacts>> {
  const ids = [...new Set(productIds.flatMap((id) => id || []))]
  const products = ids.length > 0 ? await readProductGroups(container, ids) : []
  return new Map(products.map(({ id, ...facts }) => [id, facts]))
}

/**
 * Finds a document's products by `variant_id` or `sku`. An unknown one counts as ordinary goods.
 */
export async function findVariants(
  container: MedusaContainer,
  products: readonly DocumentProduct[]
): Promise<Catalogue> {
  const ids = products.flatMap((product) => product.variant_id ?? [])
  const skus = products.flatMap((product) => product.sku ?? [])
  if (ids.length + skus.length === 0) {
    return []
  }
  const byId = new Map<unknown, KnownVariant>()
  const bySku = new Map<unknown, KnownVariant>()
  for (const { sku, ...known } of await readVariantRows(container, ids, skus)) {
    byId.set(known.variant_id, known)
    if (sku) {
      bySku.set(sku, known)
    }
  }
  return products.map((product) => byId.get(product.variant_id) ?? bySku.get(product.sku))
}
