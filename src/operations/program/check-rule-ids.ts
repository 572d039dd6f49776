import type { MedusaContainer } from "@medusajs/framework/types"
import { MATCH_LISTS, type ProductRule } from "../../core/product-rules"
import type { Program } from "../../core/program"
import { missingIds } from "../../medusa/products/missing-ids"
import { invalid } from "../../utils/errors"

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
    const [unknown] = await missingIds(container, list, added)
    if (unknown) {
      const place = rules.findIndex(({ match }) => match[list]?.includes(unknown))
      throw invalid(`${fieldPrefix}product_rules[${place}].match.${list}: ${unknown} was not found`)
    }
  }
}
