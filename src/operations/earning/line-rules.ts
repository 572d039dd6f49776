import type { MedusaContainer } from "@medusajs/framework/types"
import type { Line } from "../../core/basket"
import type { Terms } from "../../core/earning"
import { LineRules, type ProductRule } from "../../core/product-rules"
import type { Program } from "../../core/program"
import type { Wallet } from "../../core/pricing/wallet"
import type { CartRow } from "../../medusa/cart/read-cart"
import { loadProductFacts } from "../../medusa/products/product-facts"
import { loyaltyOf } from "../../medusa/services"
import { perksFor } from "../tiers/cart-perks"

type OfProduct = { product_id?: string | null } | undefined

/** Product rules, ready for some lines. Rules that name no group of products need no query. */
export async function loadLineRules(
  container: MedusaContainer,
  productRules: readonly ProductRule[],
  lines: readonly OfProduct[],
  combinableCodes?: string[]
): Promise<LineRules> {
  const rules = new LineRules(productRules, combinableCodes)
  await learnProducts(container, rules, lines)
  return rules
}

/** The rules for a cart's lines, with `combine_with_promotions`. */
export async function rulesForCart(
  container: MedusaContainer,
  program: Program,
  cart: CartRow,
  customerId: string
): Promise<LineRules> {
  if (program.combine_with_promotions) {
    return loadLineRules(container, program.product_rules, cart.items)
  }
  // A cart can hold only its own customer's tier promotion, unless Medusa gives that to everyone.
  const { perks, rights } = await perksFor(
    container,
    { id: cart.id, customer_id: customerId },
    true
  )
  const ofTier = perks.filter(({ id, automatic }) => !automatic || id === rights.own)
  const codes = ofTier.map(({ code }) => code)
  return loadLineRules(container, program.product_rules, cart.items, codes)
}

/**
 * An order's lines with their rules. Those in `judged` keep what was decided for them, and any
 * others are judged by the rules of the order's own day.
 */
export async function withOrderRules<L extends Line>(
  container: MedusaContainer,
  { terms, occurred_at }: { terms: Terms; occurred_at: Date },
  lines: readonly L[],
  judged: readonly Line[] = []
): Promise<L[]> {
  const decided = new Map(judged.map(({ id, rule }) => [id, rule]))
  const added = lines.filter(({ id }) => !decided.has(id))
  const program =
    added.length > 0
      ? await loyaltyOf(container).programs.at(new Date(terms.rules_at ?? occurred_at))
      : null
  const rules = await loadLineRules(container, program?.product_rules ?? [], added)
  return lines.map((line) =>
    decided.has(line.id) ? { ...line, rule: decided.get(line.id) } : rules.apply(line)
  )
}

/** Reads the groups of the products that the rules have not seen yet. */
export async function learnProducts(
  container: MedusaContainer,
  { needsProductFacts, products }: Pick<LineRules, "needsProductFacts" | "products">,
  lines: readonly OfProduct[]
): Promise<void> {
  const ids = lines.flatMap((line) => line?.product_id ?? []).filter((id) => !products.has(id))
  if (needsProductFacts && ids.length > 0) {
    const facts = await loadProductFacts(container, ids)
    ids.forEach((id) => products.set(id, facts.get(id) ?? null))
  }
}

/** The products that a wallet's rewards can add. */
export function productsIn({ variants }: Wallet): OfProduct[] {
  return [...variants.values()].flatMap((variant) => ("unit" in variant ? variant.unit : []))
}
