import type { MedusaContainer } from "@medusajs/framework/types"
import { MATCH_LISTS, type MatchList, type ProductRule } from "../../core/product-rules"
import type { Program } from "../../core/program"
import { missingIds } from "../../medusa/missing-ids"
import { invalid } from "../../utils/errors"

const ENTITIES: Record<MatchList, string> = {
  product_ids: "product",
  variant_ids: "product_variant",
  category_ids: "product_category",
  collection_ids: "product_collection",
  tag_ids: "product_tag",
  type_ids: "product_type",
}

/**
 * Refuses rules that name something the catalogue does not have. An id that is in the saved rules
 * may stay after its deletion, so that a deleted product blocks no other change.
 */
export async function checkRuleIds(
  container: MedusaContainer,
  rules: readonly ProductRule[] = [],
  saved: Pick<Program, "product_rules">,
  fieldPrefix = ""
): Promise<void> {
  for (const list of MATCH_LISTS) {
    const idsOf = (all: readonly ProductRule[]): string[] =>
      all.flatMap((it) => it.match[list] ?? [])
    const known = new Set(idsOf(saved.product_rules))
    const added = idsOf(rules).filter((id) => !known.has(id))
    const [unknown] = await missingIds(container, ENTITIES[list], added)
    if (unknown) {
      const place = rules.findIndex(({ match }) => match[list]?.includes(unknown))
      throw invalid(`${fieldPrefix}product_rules[${place}].match.${list}: ${unknown} was not found`)
    }
  }
}
