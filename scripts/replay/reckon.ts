import { priceDocument } from "../../src/core/document/price-document"
import { earnedPoints, termsOf } from "../../src/core/earning"
import { earnableOf } from "../../src/core/pricing/price-basket"
import { LineRules } from "../../src/core/product-rules"
import { DEFAULT_SETTINGS, defaultRate } from "../../src/core/program"
import { rulesExcluding } from "./exclusions"
import { documentOf } from "./purchases"
import type { Sale } from "./sales"

/** What the sales earn by the plugin's own rules, with no store. A stock code stands for its variant. */
export function reckonPoints(
  sales: Sale[],
  currency_code: string,
  excluded: string[] = []
): number {
  const program = { ...DEFAULT_SETTINGS, rates: [defaultRate(currency_code)] }
  const setting = {
    program,
    rules: new LineRules(rulesExcluding(excluded)),
    currency_code,
    balance: 0,
  }
  const goods = { product_id: null, discountable: true, gift_card: false }
  return sales.reduce((total, sale) => {
    const catalogue = sale.lines.map(({ sku }) => ({ ...goods, variant_id: sku }))
    const { pricing } = priceDocument(documentOf(sale, currency_code), { ...setting, catalogue })
    return total + earnedPoints(earnableOf(pricing), termsOf(program, currency_code))
  }, 0)
}
