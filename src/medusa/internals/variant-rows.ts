// What a till's purchase reads of its variants, without the modules' entities.
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PriceListType } from "@medusajs/framework/utils"
import type { KnownVariant } from "../../core/document/basket-of"
import { sql } from "../../utils/sql"
import { moduleDb, storeDb } from "./store-db"

/** The variants that have one of these ids or SKUs. */
export function readVariantRows(
  container: MedusaContainer,
  ids: string[],
  skus: string[]
): Promise<(KnownVariant & { sku: string | null })[]> {
  return moduleDb(container, Modules.PRODUCT).rows(sql`
    select variant.id as variant_id, sku, product_id, product.title, discountable,
      is_giftcard as gift_card
    from product_variant variant join product on product.id = product_id
    where (variant.id = any(${ids}) or sku = any(${skus}))
      and variant.deleted_at is null and product.deleted_at is null`)
}

/** Those of the variants that have a price in a sale's list. Only Medusa can say if it applies. */
export async function inSaleLists(
  container: MedusaContainer,
  variantIds: string[]
): Promise<string[]> {
  const links = await storeDb(container).rows<{ variant_id: string; price_set_id: string }>(sql`
    select variant_id, price_set_id from product_variant_price_set
    where variant_id = any(${variantIds}) and deleted_at is null`)
  const prices = await moduleDb(container, Modules.PRICING).rows<{ price_set_id: string }>(sql`
    select price_set_id from price join price_list list on list.id = price_list_id
    where price_set_id = any(${links.map((link) => link.price_set_id)})
      and list.type = ${PriceListType.SALE} and coalesce(ends_at >= now(), true)
      and price.deleted_at is null and list.deleted_at is null`)
  const listed = new Set(prices.map((price) => price.price_set_id))
  return links.filter((link) => listed.has(link.price_set_id)).map((link) => link.variant_id)
}
