import { withBar } from "../../demo/progress"
import { createProducts, type ProductDraft, type Shop } from "../../demo/shop"
import type { CartItem } from "../../demo/shopper"
import { toNumber, toText } from "../../src/core/decimal"
import { lookUp } from "./play"
import type { Sale, SaleLine } from "./sales"

/** Creates a product for each stock code, with a variant for each price that it was sold at. */
export async function stockCatalog(
  shop: Shop,
  sales: Sale[]
): Promise<(line: SaleLine) => CartItem> {
  const products = new Map<string, ProductDraft>()
  for (const line of sales.flatMap((sale) => sale.lines)) {
    const handle = `item-${products.size + 1}`
    const product = products.get(line.sku) ?? { title: line.title, handle, variants: [] }
    products.set(line.sku, product)
    const sku = skuOf(line)
    if (product.variants.some((variant) => variant.sku === sku)) continue
    product.variants.push({ title: toText(line.unitPrice), sku, price: toNumber(line.unitPrice) })
  }

  const variantIds = await withBar("Products", products.size, (bar) =>
    createProducts(shop, [...products.values()], (created) => bar.update(created))
  )
  return (line) => ({ variant_id: lookUp(variantIds, skuOf(line)), quantity: line.quantity })
}

function skuOf(line: SaleLine): string {
  return `${line.sku}@${toText(line.unitPrice)}`
}
