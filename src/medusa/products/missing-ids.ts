import type { MedusaContainer } from "@medusajs/framework/types"
import type { MatchList } from "../../core/product-rules"
import { graph } from "../services"

const ENTITIES: Record<MatchList, string> = {
  product_ids: "product",
  variant_ids: "product_variant",
  category_ids: "product_category",
  collection_ids: "product_collection",
  tag_ids: "product_tag",
  type_ids: "product_type",
}

/** The ids, of one of a rule's lists, that the catalogue does not have. */
export async function missingIds(
  container: MedusaContainer,
  list: MatchList,
  ids: string[]
): Promise<Set<string>> {
  const missing = new Set(ids)
  if (missing.size > 0) {
    const request = { entity: ENTITIES[list], fields: ["id"], filters: { id: [...missing] } }
    for (const { id } of await graph<{ id: string }>(container, request)) {
      missing.delete(id)
    }
  }
  return missing
}
