import type {
  ItemTaxLineDTO,
  MedusaContainer,
  TaxCalculationContext,
} from "@medusajs/framework/types"
import { applyTranslationsToTaxLines, Modules } from "@medusajs/framework/utils"
import type { ItemRow } from "../amounts"
import type { WholeCart } from "./forecast"

type Taxable = ItemRow & { product: { id: string; type_id?: string | null } }

/** Lines with the taxes that they would have on a cart. */
export async function withTaxLines<Item extends Taxable>(
  container: MedusaContainer,
  { region, shipping_address: address, customer, currency_code, locale }: WholeCart,
  lines: readonly Item[]
): Promise<Item[]> {
  const items = lines
    .filter((line) => !line.is_giftcard)
    .map(({ id, quantity, unit_price, product }) => ({
      id,
      quantity,
      unit_price,
      currency_code,
      product_id: product.id,
      product_type_id: product.type_id ?? undefined,
    }))
  if (!region?.automatic_taxes || !address?.country_code || items.length === 0) {
    return lines.map((line) => ({ ...line, tax_lines: [] }))
  }
  const context = {
    address: { ...address, province_code: address.province },
    customer: customer && {
      ...customer,
      customer_groups: customer.groups?.map((it) => it.id) ?? [],
    },
    locale,
  } as TaxCalculationContext
  const taxes = (await container
    .resolve(Modules.TAX)
    .getTaxLines(items, context)) as ItemTaxLineDTO[]
  if (locale) {
    await applyTranslationsToTaxLines(taxes, locale, container)
  }
  return lines.map((line) => ({
    ...line,
    tax_lines: taxes
      .filter((tax) => tax.line_item_id === line.id)
      .map(({ rate, code, name, rate_id, provider_id }) => ({
        rate,
        code,
        description: name,
        tax_rate_id: rate_id,
        provider_id,
      })),
  }))
}
