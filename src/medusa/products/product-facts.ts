import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Catalogue, KnownVariant } from "../../core/document/basket-of"
import type { DocumentProduct } from "../../wire/documents"
import { graph } from "../services"

/** How the catalogue groups a product. Rewards, offers and the earning hook all read this. */
export interface ProductFacts {
  /** The product's own categories, without their parents. */
  category_ids: string[]
  collection_id: string | null
  tag_ids: string[]
  type_id: string | null
}

interface ProductRow extends Pick<ProductFacts, "collection_id" | "type_id"> {
  id: string
  categories: { id: string }[]
  tags: { id: string }[]
}

/** By product id. A product that has been deleted is left out. */
export async function loadProductFacts(
  container: MedusaContainer,
  productIds: readonly (string | null | undefined)[]
): Promise<Map<string, ProductFacts>> {
  const id = [...new Set(productIds.filter(Boolean))]
  if (id.length === 0) {
    return new Map()
  }
  const products = await graph<ProductRow>(container, {
    entity: "product",
    fields: ["id", "collection_id", "type_id", "categories.id", "tags.id"],
    filters: { id },
  })
  return new Map(
    products.map(({ id, collection_id, type_id, categories, tags }) => [
      id,
      {
        category_ids: categories.map((it) => it.id),
        collection_id,
        tag_ids: tags.map((it) => it.id),
        type_id,
      },
    ])
  )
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
  const variants = await container.resolve(Modules.PRODUCT).listProductVariants(
    { $or: [{ id: ids }, { sku: skus }] },
    {
      select: ["id", "sku", "product.id", "product.discountable", "product.is_giftcard"],
      relations: ["product"],
    }
  )
  const byId = new Map<unknown, KnownVariant>()
  const bySku = new Map<unknown, KnownVariant>()
  for (const { id, sku, product } of variants) {
    const known = {
      variant_id: id,
      product_id: product?.id ?? null,
      discountable: product?.discountable ?? true,
      gift_card: product?.is_giftcard ?? false,
    }
    byId.set(id, known)
    if (sku) {
      bySku.set(sku, known)
    }
  }
  return products.map((product) => byId.get(product.variant_id) ?? bySku.get(product.sku))
}
