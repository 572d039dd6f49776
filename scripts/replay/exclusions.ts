import { createProducts, type Shop } from "../../demo/shop"
import type { ProductRule } from "../../src/core/product-rules"
import type { Sale } from "./sales"

/** The rules under which these variants earn nothing. */
export function rulesExcluding(variant_ids: string[]): ProductRule[] {
  const effect = { earn_multiplier: 0, redeemable: true, counts_for_tiers: true }
  return variant_ids.length > 0 ? [{ name: "Excluded", match: { variant_ids }, ...effect }] : []
}

/** A mistyped code would exclude nothing, and say nothing. */
export function checkCodes(codes: string[], sales: Sale[]): void {
  const sold = new Set(sales.flatMap((sale) => sale.lines.map((line) => line.sku)))
  const unknown = codes.find((code) => !sold.has(code))
  if (unknown !== undefined) throw new Error(`--exclude: No sale has the stock code "${unknown}".`)
}

/** Creates a product for each stock code, which a till's lines then find by their SKU. */
export async function excludeInStore(shop: Shop, codes: string[]): Promise<void> {
  const drafts = codes.map((sku, n) => ({
    title: sku,
    handle: `excluded-${n}`,
    variants: [{ title: sku, sku, price: 1 }],
  }))
  const variantIds = await createProducts(shop, drafts)
  await shop.admin.post("/admin/loyalty/program", {
    product_rules: rulesExcluding([...variantIds.values()]),
  })
}
