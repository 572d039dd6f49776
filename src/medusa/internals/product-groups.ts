import type { MedusaContainer } from "@medusajs/framework/types"
import type { ProductFacts } from "../../core/product-rules"
import { sql } from "../../utils/sql"
import { storeDb } from "./store-db"

interface GroupsRow extends Pick<ProductFacts, "collection_id" | "type_id"> {
  id: string
  /** For each category, the ids from its root down to itself, joined by dots. Null if deleted. */
  paths: (string | null)[]
  tag_ids: (string | null)[]
}

/**
 * One statement on the Product module's tables. Every preview in a store with product rules reads
 * this, and the module would take a query and an entity for each relation.
 */
export async function readProductGroups(
  container: MedusaContainer,
  productIds: string[]
): Promise<(ProductFacts & { id: string })[]> {
  const rows = await storeDb(container).rows<GroupsRow>(sql`
    select id, collection_id, type_id,
      array(
        select (
          select mpath from product_category where id = product_category_id and deleted_at is null
        ) from product_category_product where product_id = product.id
      ) as paths,
      array(
        select (select id from product_tag where id = product_tag_id and deleted_at is null)
        from product_tags where product_id = product.id
      ) as tag_ids
    from product where id = any(${productIds}) and deleted_at is null`)
  return rows.map(({ paths, tag_ids, ...row }) => {
    const chains = paths.filter((path) => path !== null).map((path) => path.split("."))
    return {
      ...row,
      category_ids: chains.flatMap((ids) => ids.slice(-1)),
      parent_category_ids: [...new Set(chains.flatMap((ids) => ids.slice(0, -1)))],
      tag_ids: tag_ids.filter((id) => id !== null),
    }
  })
}
