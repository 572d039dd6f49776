import { priceDocument } from "../../src/core/document/price-document"
import { earnedPoints, termsOf } from "../../src/core/earning"
import { earnableOf } from "../../src/core/pricing/price-basket"
import { DEFAULT_SETTINGS, defaultRate } from "../../src/core/program"
import { documentOf } from "./purchases"
import type { Sale } from "./sales"

/** What the sales earn by the plugin's own rules, with no store. */
export function reckonPoints(sales: Sale[], currency_code: string): number {
  const program = { ...DEFAULT_SETTINGS, rates: [defaultRate(currency_code)] }
  const setting = { program, currency_code, catalogue: [], balance: 0 }
  return sales.reduce((total, sale) => {
    const { pricing } = priceDocument(documentOf(sale, currency_code), setting)
    return total + earnedPoints(earnableOf(pricing), termsOf(program, currency_code))
  }, 0)
}
