import type { MedusaContainer } from "@medusajs/framework/types"
import type { ProductFacts } from "../../core/product-rules"
import { sql } from "../../utils/sql"
import { storeDb } from "./store-db"

/**
 * One statement on the Product module's tables. Every preview in a store with product rules reads
 * this, and the module would take a query and an entity for each relation.
 */
export function readProductGroups(
  container: MedusaContainer,
  productIds: string[]
): Promise<(ProductFacts & { id: string })[]> {
  return storeDb(container).rows(sql`
    select product.id, collection_id, type_id, own.category_ids,
      array(
        with recursive above (id) as (
          select parent_category_id from product_category where id = any(own.category_ids)
          union
          select parent_category_id from product_category join above using (id)
        )
        select id from above where id is not null
      ) as parent_category_ids,
      array(
        select tag.id from product_tags link join product_tag tag on tag.id = product_tag_id
        where link.product_id = product.id and tag.deleted_at is null
      ) as tag_ids
    from product, lateral (
      select array(
        select category.id from product_category_product link
        join product_category category on category.id = product_category_id
        where link.product_id = product.id and category.deleted_at is null
      ) as category_ids
    ) own
    where product.id = any(${productIds}) and product.deleted_at is null`)
}
